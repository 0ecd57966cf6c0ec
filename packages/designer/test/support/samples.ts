// Made-up EDI, written from values that tests can work their expectations out from.

export function x12(group: string, version: string, segments: string[]) {
  return [
    'ISA*00*          *00*          *ZZ*ALDER          *ZZ*LARCH          *260112*0815*^*00501*000000031*0*T*:',
    `GS*${group}*ALDER*LARCH*20260112*0815*31*X*${version}`,
    ...segments,
    `SE*${segments.length + 1}*0001`,
    'GE*1*31',
    'IEA*1*000000031',
    '',
  ].join('~\n');
}

export const paidClaims = [
  {
    id: 'K-81',
    patient: 'MARLOW',
    doctor: 'FENN',
    services: [
      ['60.25', '20260103'],
      ['14.5', '20260104'],
      ['8', '20260105'],
    ],
  },
  { id: 'K-82', patient: 'OSTRAVA', doctor: 'GALE', services: [['120', '20260109']] },
];

const sum = (amounts: string[]) => amounts.reduce((total, amount) => total + Number(amount), 0);

/** Each claim has two names, and each service two dates and two adjustments: lists that must not be paired. */
export const remittance = x12('HP', '005010X221A1', [
  'ST*835*0001',
  `BPR*I*${sum(paidClaims.flatMap(({ services }) => services.map(([paid]) => paid)))}*C*CHK************20260112`,
  'TRN*1*7701*1001234567',
  'N1*PR*BIRCH HEALTH',
  'N3*2 BIRCH WAY',
  'N4*DAYTON*OH*45402',
  'PER*BL*HELP DESK*TE*5555550100',
  'N1*PE*ALDER CLINIC*XX*1234567893',
  'LX*1',
  ...paidClaims.flatMap(({ id, patient, doctor, services }) => {
    const total = sum(services.map(([paid]) => paid));
    return [
      `CLP*${id}*1*${total + 5 * services.length}*${total}**12*P${id}`,
      `NM1*QC*1*${patient}*ADA`,
      `NM1*82*1*${doctor}*LEE`,
      ...services.flatMap(([paid, date]) => [
        `SVC*HC:99213*${Number(paid) + 5}*${paid}`,
        `DTM*150*${date}`,
        'DTM*151*20260110',
        'CAS*CO*45*2',
        'CAS*CO*253*3',
      ]),
    ];
  }),
]);

/** The second subscriber has a claim of her own and two dependents, and the third has only a dependent. */
export const subscribers = [
  { name: 'NORA', claims: [{ id: 'C-1', charges: ['110', '25.5'] }], dependents: [] },
  {
    name: 'PIA',
    claims: [{ id: 'C-2', charges: ['40'] }],
    dependents: [
      { name: 'IDA', claims: [{ id: 'C-3', charges: ['96', '4'] }] },
      {
        name: 'JON',
        claims: [
          { id: 'C-4', charges: ['7'] },
          { id: 'C-5', charges: ['8'] },
        ],
      },
    ],
  },
  { name: 'OTTO', claims: [], dependents: [{ name: 'UNA', claims: [{ id: 'C-6', charges: ['12'] }] }] },
];

/** Subscriber, patient, claim and charge of each line. */
export const billedLines = subscribers.flatMap((subscriber) =>
  [subscriber, ...subscriber.dependents].flatMap((patient) =>
    patient.claims.flatMap(({ id, charges }) => charges.map((charge) => [subscriber.name, patient.name, id, charge])),
  ),
);

const claimSegments = (claims: { id: string; charges: string[] }[]) =>
  claims.flatMap(({ id, charges }) => [
    `CLM*${id}*${sum(charges)}***11:B:1*Y*A*Y*Y`,
    'HI*ABK:J029',
    ...charges.flatMap((charge, at) => [`LX*${at + 1}`, `SV1*HC:99213*${charge}*UN*1***1`, 'DTP*472*D8*20260105']),
  ]);

export const claims = x12('HC', '005010X222A1', [
  'ST*837*0001*005010X222A1',
  'BHT*0019*00*B7741*20260112*0815*CH',
  'NM1*41*2*ALDER CLINIC*****46*A100',
  'PER*IC*BILLING*TE*5555550140',
  'NM1*40*2*LARCH CLEARING*****46*L200',
  'HL*1**20*1',
  'NM1*85*2*ALDER CLINIC*****XX*1234567893',
  'N3*4 ALDER ROAD',
  'N4*DAYTON*OH*454020000',
  'REF*EI*001234567',
  ...subscribers.flatMap(({ name, claims: own, dependents }, at) => [
    `HL*${at + 1}0*1*22*${dependents.length > 0 ? 1 : 0}`,
    'SBR*P*18*******CI',
    `NM1*IL*1*QUILL*${name}****MI*M55${at}`,
    'NM1*PR*2*BIRCH HEALTH*****PI*B01',
    ...claimSegments(own),
    ...dependents.flatMap((dependent, place) => [
      `HL*${at + 1}${place + 1}*${at + 1}0*23*0`,
      'PAT*19',
      `NM1*QC*1*QUILL*${dependent.name}`,
      'DMG*D8*20150402*F',
      ...claimSegments(dependent.claims),
    ]),
  ]),
]);

/** The first order has a pack, and the second has its item right below it. */
export const shipment = x12('SH', '004010', [
  'ST*856*0001',
  'BSN*00*S-1*20260112*0815',
  'HL*1**S',
  'N1*SF*MILL',
  'N1*ST*SHOP',
  'HL*2*1*O',
  'PRF*PO-1',
  'HL*3*2*P',
  'MAN*GM*BOX-1',
  'HL*4*3*I',
  'LIN**VP*WICK',
  'HL*5*3*I',
  'LIN**VP*OIL',
  'HL*6*1*O',
  'PRF*PO-2',
  'HL*7*6*I',
  'LIN**VP*CAP',
]).replace('*^*00501', '*U*00401');

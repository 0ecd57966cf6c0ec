const PARTY = 'PRV? N2 N3 N4? DMG? REF PER';
const OTHER_PAYERS_PARTY = 'N2 N3 N4? DMG? PER DTP REF';

/** Lettered loops that NM1 opens, one for each qualifier in `roles`. A `-` skips a letter. */
function parties(prefix: string, roles: string, body = PARTY): string {
  const loops = roles.split(' ').map((role, index) => {
    const repeats = role.includes('/P3') || role.includes('/GD') || (prefix === '2420' && role === 'PR');
    const id = prefix + String.fromCharCode('A'.charCodeAt(0) + index);
    return role === '-' ? '' : `${id}${repeats ? '' : '?'}(NM1=${role} ${body})`;
  });
  return loops.join(' ');
}

/** The guides for claims share one frame. They differ in which letter each party's loop has. */
function claimLayout(subscriber: string, claim: string, otherPayer: string, line: string): string {
  const claimLoop = `2300(CLM DTP CL1? DN1? DN2 PWK CN1? AMT REF K3 NTE CR1? CR2? CR6? CRC HI QTY HCP?
    2305(CR7 HSD)
    ${parties('2310', claim)}
    2320(SBR CAS AMT DMG? OI? MIA? MOA? ${parties('2330', otherPayer, OTHER_PAYERS_PARTY)})
    2400(LX SV1? SV2? SV3? TOO SV4? SV5? PWK CR1? CR2 CR3? CR5? CRC DTP QTY MEA CN1? REF AMT K3 NTE PS1? HSD? HCP?
      2410(LIN CTP? REF)
      ${parties('2420', line)}
      2430(SVD CAS DTP AMT)
      2440(LQ FRM)))`;
  return `ST BHT! REF 1000A?(NM1=41 N2 PER) 1000B?(NM1=40 N2)
    2000A(HL=20 PRV? CUR? ${parties('2010A', '85 87 PE')}
      2000B(HL=22 SBR? PAT? ${parties('2010B', subscriber)} ${claimLoop}
        2000C(HL=23 PAT? ${parties('2010C', 'QC')} ${claimLoop})))
    SE!`;
}

const PLACE = '77/FA/LI/TL';

const REMITTANCE = `ST BPR! NTE TRN? CUR? REF DTM
  1000A?(N1=PR N2 N3 N4? REF PER)
  1000B?(N1=PE N2 N3 N4? REF PER RDM?)
  2000(LX TS3? TS2?
    2100(CLP CAS RAS NM1 MIA? MOA? REF DTM PER AMT QTY K3 LQ
      2110(SVC DTM CAS RAS REF AMT QTY LQ TOO K3)))
  PLB SE!`;

const ENROLMENT = `ST BGN! REF DTP AMT QTY
  1000A?(N1=P5) 1000B?(N1=IN) 1000C(N1=BO/TV 1100C?(ACT))
  2000(INS REF DTP
    ${parties('2100', 'IL/74 70 31 36 M8 S3 QD/6Y/9K/E1/EI/EXS/GB/GD/J6/LR/S1/TZ/X4 45', 'PER N3 N4? DMG? EC ICM? AMT HLH? HI LUI')}
    2200(DSB DTP)
    2300(HD DTP AMT REF IDC
      2310(LX NM1? N3 N4? PER PLA?)
      2320(COB REF N1? DTP 2330(NM1 N3 N4? PER)))
    LS=2700? 2700(LX 2750(N1 REF DTP)) LE?)
  SE!`;

/** Claims, payments and enrolment: type, title, layout, and the versions that it is for if not all. */
export const x12HealthLayouts = [
  ['835', 'Payment of claims', REMITTANCE],
  ['834', 'Enrolment in a health plan', ENROLMENT],
  [
    '837',
    'Professional claims',
    claimLayout('IL PR', 'DN/P3 82 77 DQ PW 45', 'IL PR DN/P3 82 77 DQ 85', '82 QB 77 DQ DK DN/P3 PW 45'),
  ],
  [
    '837',
    'Professional claims',
    claimLayout(
      'IL PR QD AO',
      `DN/P3 82 QB ${PLACE} DQ`,
      `IL PR QC DN/P3 82 QB ${PLACE} DQ`,
      `82 QB ${PLACE} DQ DK DN/P3 PR`,
    ),
    '*X098*',
  ],
  [
    '837',
    'Institutional claims',
    claimLayout('IL PR', '71 72 ZZ 82 77 DN', 'IL PR 71 72 ZZ 77 82 DN 85', '72 ZZ 82 DN'),
    '*X223*',
  ],
  [
    '837',
    'Institutional claims',
    claimLayout('IL AO PR QD', '71 72 73 - FA', 'IL PR QC 71 72 73 - FA', '71 72 73'),
    '*X096*',
  ],
  [
    '837',
    'Dental claims',
    claimLayout('IL PR', 'DN/P3 82 77 DD DQ', 'IL PR DN/P3 82 DQ 85 77 DD', '82 DD DQ 77'),
    '*X224*',
  ],
] as const;

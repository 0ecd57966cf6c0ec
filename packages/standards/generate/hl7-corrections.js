// Where the published data differs from the standard, and what 2.8 added to its common messages.

/** Fields whose type another field gives. Some versions of the data call them text. */
const VARYING = new Set(['OBX5', 'RDT1', 'QPD3', 'MFE4', 'MFA5']);

/** The data type of a field such as `OBX5`, where the data's is wrong. */
export function correctType(field, version) {
  if (VARYING.has(field)) return 'VARIES';
  return field === 'ORC4' && version === '2.8' ? 'EIP' : undefined;
}

/** Fields that the data lets repeat by mistake. */
export const SINGLE = new Set(['OBR2', 'ORC2', 'OBX2']);

/** Fields that must repeat a value of another message whole, however long its sender made it. */
export const ECHOES = new Set(['MSA2']);

/** Misspelt and missing names of groups, some with the group's first segment. */
const GROUP_NAMES = {
  DEFINTION: 'DEFINITION',
  LOCATIONL_RESOURCE: 'LOCATION_RESOURCE',
  RSPONSE: 'RESPONSE',
  TIIMING: 'TIMING',
  OBXNTE: 'OBSERVATION',
  PRDCTD: 'PROVIDER',
  'GROUP OBX': 'OBSERVATION',
  'GROUP DG1': 'DIAGNOSIS',
  'XX AL1': 'ALLERGY',
  'XX OM2': 'MF_TEST_NUMERIC_DETAIL',
};

export function groupName({ name, children }) {
  return GROUP_NAMES[name] ?? GROUP_NAMES[`${name} ${children[0]?.name}`] ?? name.replace(/\W+/g, '_').toUpperCase();
}

const required = (name) => ({ name, min: 1, max: 1 });
const any = (name, children) => ({ name, min: 0, max: 0, children });
const optional = (name, children) => ({ name, min: 0, max: 1, children });
const PRT = any('PRT');
const DOCUMENT = optional('ORDER_DOCUMENT', [required('OBX'), PRT, required('TXA')]);
const followedBy =
  (...more) =>
  (part) => [part, ...more];

/** Which versions and messages, the end of an item's path, and what takes the item's place. */
const CHANGES = [
  [/^2\.5/, /^OUL_R22/, '/SPECIMEN/CONTAINER', (part) => [any(part.name, part.children)]],
  [/./, /^P[GPRT].+_PC/, '/ORDER_DETAIL/OBR', (part) => [{ ...part, compounds: [part, required('RXO')] }]],
  [/^2\.8/, /^(ORU|OUL|OML|VXU)/, '/PATIENT/NK1', followedBy(any('ARV'))],
  [/^2\.8/, /^OUL/, '/PATIENT/PRT', followedBy(any('ARV'))],
  // The standard has a group around these, which is left out so that ORC stays where the other versions have it.
  [/^2\.8/, /^ORU_R01/, '/ORDER_OBSERVATION/ORC', followedBy(PRT, DOCUMENT)],
  [/^2\.8/, /^OUL_R2[234]/, '/ORDER/ORC', (part) => [PRT, part, PRT, DOCUMENT]],
  [/^2\.8/, /^VXU_V04/, '/NK1', followedBy(any('ARV'))],
  [/^2\.8/, /^VXU_V04/, '/PV2', followedBy(any('ARV'))],
  [/^2\.8/, /^VXU_V04/, '/INSURANCE', followedBy(any('PERSON_OBSERVATION', [required('OBX'), PRT, any('NTE')]))],
  [/^2\.8/, /^VXU_V04/, '/ORDER/ORC', followedBy(PRT)],
  [/^2\.8/, /^VXU_V04/, '/OBSERVATION/OBX', followedBy(PRT)],
];

/** The parts of a message, as hl7-dictionary has them, after the changes. */
export function corrected(parts, version, message, parent = '') {
  return parts.flatMap((part) => {
    const path = `${parent}/${part.name}`;
    const own = part.children ? { ...part, children: corrected(part.children, version, message, path) } : part;
    const change = CHANGES.find(
      ([when, where, end]) => when.test(version) && where.test(message) && path.endsWith(end),
    );
    return change ? change[3](own) : [own];
  });
}

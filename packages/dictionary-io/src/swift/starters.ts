import type { SwiftDictionary, SwiftMessage, SwiftNode, SwiftSequence } from '@transloom/dictionary-model';
import { field, sequence } from './notation.js';

const entries = (children: SwiftNode[]): SwiftSequence => ({
  kind: 'sequence',
  id: 'Entry',
  node: 'Entry',
  max: 'unbounded',
  children,
});

const reference = field('M 20', 'Reference of the sender');
const timeIndication = field('O* 13 C', 'Time indication');
const settledAmount = field('M 32 A', 'Value date, currency and amount');
const senderToReceiver = field('O 72', 'Sender to receiver information');
const remittance = field('O 70', 'Remittance information');
const charges = field('M 71 A', 'Who bears the charges', 'BEN OUR SHA');
const regulatory = field('O 77 B', 'Regulatory reporting');
const orderingCustomer = field('M 50 A,F,K', 'Ordering customer');
const beneficiary = field('M 59 -,A,F', 'Beneficiary');
const instructedAmount = field('O 33 B', 'Instructed currency and amount');
const exchangeRate = field('O 36', 'Exchange rate');

const requestParties = [
  field('O 50 C,L', 'Instructing party'),
  field('O 50 F,G,H', 'Ordering customer'),
  field('O 52 A,C', 'Account servicing institution'),
];

const mt101: SwiftMessage = {
  id: '101',
  name: 'Request for transfer',
  children: [
    reference,
    field('O 21 R', "Customer's reference"),
    field('M 28 D', 'Message index and total'),
    ...requestParties,
    field('O 51 A', 'Sending institution'),
    field('M 30', 'Requested execution date'),
    field('O 25', 'Authorisation'),
    sequence(
      'M* B',
      'Transaction',
      field('M 21', 'Transaction reference'),
      field('O 21 F', 'Reference of the foreign exchange deal'),
      field('O* 23 E', 'Instruction', 'CHQB CMSW CMTO CMZB CORT EQUI INTC NETS OTHR PHON REPA RTGS URGP'),
      field('M 32 B', 'Currency and amount'),
      ...requestParties,
      field('O 56 A,C,D', 'Intermediary'),
      field('O 57 A,C,D', 'Account with institution'),
      beneficiary,
      remittance,
      regulatory,
      instructedAmount,
      charges,
      field('O 25 A', 'Account for the charges'),
      exchangeRate,
    ),
  ],
};

const orderingInstitution = field('O 52 A,D', 'Ordering institution');
const correspondents = [field('O 53 A,B,D', "Sender's correspondent"), field('O 54 A,B,D', "Receiver's correspondent")];
const creditParties = [
  field('O 56 A,C,D', 'Intermediary'),
  field('O 57 A,B,C,D', 'Account with institution'),
  beneficiary,
];

const mt103: SwiftMessage = {
  id: '103',
  name: 'Single customer credit transfer',
  children: [
    reference,
    timeIndication,
    field('M 23 B', 'Bank operation', 'CRED CRTS SPAY SPRI SSTD'),
    field('O* 23 E', 'Instruction', 'CHQB CORT HOLD INTC PHOB PHOI PHON REPA SDVA TELB TELE TELI'),
    field('O 26 T', 'Transaction type'),
    settledAmount,
    instructedAmount,
    exchangeRate,
    orderingCustomer,
    field('O 51 A', 'Sending institution'),
    orderingInstitution,
    ...correspondents,
    field('O 55 A,B,D', 'Third reimbursement institution'),
    ...creditParties,
    remittance,
    charges,
    field('O* 71 F', "Sender's charges"),
    field('O 71 G', "Receiver's charges"),
    senderToReceiver,
    regulatory,
    field('O 77 T', 'Envelope contents'),
  ],
};

const mt202: SwiftMessage = {
  id: '202',
  name: 'General financial institution transfer',
  children: [
    reference,
    field('M 21', 'Related reference'),
    timeIndication,
    settledAmount,
    orderingInstitution,
    ...correspondents,
    field('O 56 A,D', 'Intermediary'),
    field('O 57 A,B,D', 'Account with institution'),
    field('M 58 A,D', 'Beneficiary institution'),
    senderToReceiver,
  ],
};

const mt202Cover: SwiftMessage = {
  id: '202',
  variant: 'COV',
  name: 'Cover for a customer credit transfer',
  children: [
    ...mt202.children,
    sequence(
      'M B',
      'Underlying customer credit transfer',
      orderingCustomer,
      orderingInstitution,
      ...creditParties,
      remittance,
      senderToReceiver,
      instructedAmount,
    ),
  ],
};

const statementNumber = field('M 28 -,C', 'Statement and sequence number');
const statementStart = [reference, field('O 21', 'Related reference'), field('M 25 -,P', 'Account'), statementNumber];
const statementLine = field('M 61', 'Statement line');
const information = field('O 86', 'Information to the account owner');
const openingBalance = field('M 60 F,M', 'Opening balance');
const closingBalances = [field('M 62 F,M', 'Closing balance'), field('O 64', 'Available balance')];

const mt940: SwiftMessage = {
  id: '940',
  name: 'Customer statement',
  children: [
    ...statementStart,
    openingBalance,
    entries([statementLine, information]),
    ...closingBalances,
    field('O* 65', 'Forward available balance'),
    information,
  ],
};

const mt942: SwiftMessage = {
  id: '942',
  name: 'Interim transaction report',
  children: [
    ...statementStart,
    { ...field('M 34 F', 'Floor limit'), max: 2 },
    field('M 13 D', 'Date and time'),
    entries([statementLine, information]),
    field('O 90 D', 'Number and sum of debits'),
    field('O 90 C', 'Number and sum of credits'),
    information,
  ],
};

const mt950: SwiftMessage = {
  id: '950',
  name: 'Statement',
  children: [
    reference,
    field('M 25', 'Account'),
    statementNumber,
    openingBalance,
    entries([statementLine]),
    ...closingBalances,
  ],
};

/** Starter layouts for MT101, 103, 202, 202 COV, 940, 942 and 950. Each call gives a copy that is free to change. */
export function swiftStarter(): SwiftDictionary {
  const messages = [mt101, mt103, mt202, mt202Cover, mt940, mt942, mt950];
  // Through JSON, so that no two places share a field either.
  return JSON.parse(JSON.stringify({ format: 'swift', name: 'SWIFT MT starter layouts', messages })) as SwiftDictionary;
}

// Groups have their numbers from directory D96A. A group that came later is named by its first segment.

/** A party with its references, documents and contacts, as the groups `first` to `first + 3`. */
function party(first: number): string {
  return `SG${first}(NAD LOC FII MOA SG${first + 1}(RFF DTM) SG${first + 2}(DOC DTM) SG${first + 3}(CTA COM))`;
}

/** The five groups that say how large an allowance or charge is. */
function chargeParts(first: number): string {
  const parts = ['QTY RNG?', 'PCD RNG?', 'MOA RNG? CUX? DTM?', 'RTE RNG?', 'TAX MOA'];
  return parts.map((part, index) => `SG${first + index}(${part})`).join(' ');
}

/** Later directories replaced PAT with PYT. */
function terms(group: number, body: string): string {
  return `SG${group}(PAT ${body}) PYT(PYT ${body})`;
}

const ATTACHMENT = 'EFI(EFI CED COM RFF DTM QTY)';
const HAZARD = 'DGS(DGS FTX CTA(CTA COM))';
const ORDER_TERMS = 'DTM PCD? MOA GIR RJL';

const ORDERS = `UNH BGM! DTM PAI? ALI IMD FTX GIR
  SG1(RFF DTM) ${party(2)} SG6(TAX MOA LOC) SG7(CUX PCD DTM) ${terms(8, ORDER_TERMS)}
  SG9(TDT SG10(LOC DTM)) SG11(TOD LOC) SG12(PAC MEA SG13(PCI RFF DTM GIN)) SG14(EQD HAN MEA FTX)
  SG15(SCC FTX RFF SG16(QTY DTM)) SG17(APR DTM RNG?) SG18(ALC ALI DTM ${chargeParts(19)}) SG24(RCS RFF DTM FTX)
  ${HAZARD} ${ATTACHMENT}
  SG25(LIN PIA IMD MEA QTY PCD ALI DTM MOA GIS GEI GIN GIR QVR? DOC PAI? MTD FTX
    SG26(CCI CAV MEA) ${terms(27, ORDER_TERMS)} SG28(PRI CUX? APR RNG? DTM) SG29(RFF DTM GIS GEI MOA)
    SG30(PAC MEA QTY DTM SG31(RFF DTM) SG32(PCI RFF DTM GIN)) SG33(LOC QTY PCD DTM STS) SG34(TAX MOA LOC)
    ${party(35)} SG39(ALC ALI DTM ${chargeParts(40)}) SG45(TDT SG46(LOC DTM)) SG47(TOD LOC) SG48(EQD HAN MEA FTX)
    SG49(SCC FTX RFF SG50(QTY DTM)) SG51(RCS RFF DTM FTX) SG52(STG SG53(QTY MOA)) ${HAZARD} ${ATTACHMENT})
  UNS! MOA CNT SG54(ALC ALI MOA) UNT!`;

const INVOIC = `UNH BGM! DTM PAI? ALI IMD FTX LOC GIS GEI DGS? GIR
  SG1(RFF DTM GIR LOC MEA QTY FTX MOA RTE) ${party(2)} SG6(TAX MOA LOC) SG7(CUX DTM)
  ${terms(8, 'DTM PCD? MOA PAI? FII')} SG9(TDT TSR SG10(LOC DTM) SG11(RFF DTM)) SG12(TOD LOC) EQD(EQD SEL)
  SG13(PAC MEA EQD SG14(PCI RFF DTM GIN)) SG15(ALC ALI FTX SG16(RFF DTM) ${chargeParts(17)})
  SG22(RCS RFF DTM FTX) SG23(AJT FTX) SG24(INP FTX) ${ATTACHMENT}
  SG25(LIN PIA PGI IMD MEA QTY PCD ALI DTM GIN GIR QVR? EQD FTX DGS
    SG26(MOA CUX?) ${terms(27, 'DTM PCD MOA')} SG28(PRI CUX? APR? RNG? DTM) SG29(RFF DTM)
    SG30(PAC MEA EQD SG31(PCI RFF DTM GIN)) SG32(LOC QTY DTM) SG33(TAX MOA LOC) ${party(34)}
    SG38(ALC ALI DTM FTX ${chargeParts(39)}) SG44(TDT SG45(LOC DTM)) SG46(TOD LOC) SG47(RCS RFF DTM FTX)
    GEI(GEI RFF IMD DTM GIR LOC MEA QTY FTX MOA) ${ATTACHMENT})
  UNS! CNT SG48(MOA SG49(RFF DTM)) SG50(TAX MOA) SG51(ALC ALI MOA FTX) UNT!`;

const DESADV = `UNH BGM! DTM ALI MEA MOA CUX
  SG1(RFF DTM) SG2(NAD LOC SG3(RFF DTM) SG4(CTA COM)) SG5(TOD LOC FTX) SG6(TDT PCD TMD? SG7(LOC DTM))
  SG8(EQD MEA SEL EQA SG9(HAN FTX)) ${ATTACHMENT}
  SG10(CPS FTX QVR
    SG11(PAC MEA QTY SG12(HAN FTX) SG13(PCI RFF DTM GIR(GIR DTM) SG14(GIN DLM) COD(COD MEA QTY PCD)) ${ATTACHMENT})
    SG15(LIN PIA IMD MEA QTY ALI GIN GIR DLM DTM NAD TDT TMD? HAN FTX MOA PAC
      SG16(RFF NAD CTA DTM) SG17(DGS QTY FTX) SG18(LOC NAD DTM QTY) SG19(SGP QTY)
      SG20(PCI DTM MEA QTY SG21(GIN DLM) SG22(HAN FTX GIN)) SG23(QVR DTM) ${ATTACHMENT}))
  CNT UNT!`;

/** Type, title, layout. */
export const edifactLayouts = [
  ['ORDERS', 'Order', ORDERS],
  ['INVOIC', 'Invoice', INVOIC],
  ['DESADV', 'Notice of a shipment', DESADV],
  ['CONTRL', 'Receipt for an interchange', 'UNH UCI! SG1(UCM SG2(UCS UCD)) SG3(UCF SG4(UCM SG5(UCS UCD))) UNT!'],
] as const;

package dev.a8jit.internal.jit.isa;

import java.util.List;
import java.util.StringTokenizer;

/**
 * One row of the opcode table.
 *
 * @param cycles the cycles taken when no page is crossed and no branch is taken
 */
public record Opcode(int code, Operation operation, Mode mode, int cycles, boolean documented) {
    /** Opcodes $00 to $FF, eight to a line. A star marks the undocumented ones. */
    private static final String TABLE = """
             BRK.imp  ORA.izx *JAM.imp *SLO.izx *NOP.zp   ORA.zp   ASL.zp  *SLO.zp
             PHP.imp  ORA.imm  ASL.acc *ANC.imm *NOP.abs  ORA.abs  ASL.abs *SLO.abs
             BPL.rel  ORA.izy *JAM.imp *SLO.izy *NOP.zpx  ORA.zpx  ASL.zpx *SLO.zpx
             CLC.imp  ORA.aby *NOP.imp *SLO.aby *NOP.abx  ORA.abx  ASL.abx *SLO.abx
             JSR.abs  AND.izx *JAM.imp *RLA.izx  BIT.zp   AND.zp   ROL.zp  *RLA.zp
             PLP.imp  AND.imm  ROL.acc *ANC.imm  BIT.abs  AND.abs  ROL.abs *RLA.abs
             BMI.rel  AND.izy *JAM.imp *RLA.izy *NOP.zpx  AND.zpx  ROL.zpx *RLA.zpx
             SEC.imp  AND.aby *NOP.imp *RLA.aby *NOP.abx  AND.abx  ROL.abx *RLA.abx
             RTI.imp  EOR.izx *JAM.imp *SRE.izx *NOP.zp   EOR.zp   LSR.zp  *SRE.zp
             PHA.imp  EOR.imm  LSR.acc *ALR.imm  JMP.abs  EOR.abs  LSR.abs *SRE.abs
             BVC.rel  EOR.izy *JAM.imp *SRE.izy *NOP.zpx  EOR.zpx  LSR.zpx *SRE.zpx
             CLI.imp  EOR.aby *NOP.imp *SRE.aby *NOP.abx  EOR.abx  LSR.abx *SRE.abx
             RTS.imp  ADC.izx *JAM.imp *RRA.izx *NOP.zp   ADC.zp   ROR.zp  *RRA.zp
             PLA.imp  ADC.imm  ROR.acc *ARR.imm  JMP.ind  ADC.abs  ROR.abs *RRA.abs
             BVS.rel  ADC.izy *JAM.imp *RRA.izy *NOP.zpx  ADC.zpx  ROR.zpx *RRA.zpx
             SEI.imp  ADC.aby *NOP.imp *RRA.aby *NOP.abx  ADC.abx  ROR.abx *RRA.abx
            *NOP.imm  STA.izx *NOP.imm *SAX.izx  STY.zp   STA.zp   STX.zp  *SAX.zp
             DEY.imp *NOP.imm  TXA.imp *ANE.imm  STY.abs  STA.abs  STX.abs *SAX.abs
             BCC.rel  STA.izy *JAM.imp *SHA.izy  STY.zpx  STA.zpx  STX.zpy *SAX.zpy
             TYA.imp  STA.aby  TXS.imp *SHS.aby *SHY.abx  STA.abx *SHX.aby *SHA.aby
             LDY.imm  LDA.izx  LDX.imm *LAX.izx  LDY.zp   LDA.zp   LDX.zp  *LAX.zp
             TAY.imp  LDA.imm  TAX.imp *LXA.imm  LDY.abs  LDA.abs  LDX.abs *LAX.abs
             BCS.rel  LDA.izy *JAM.imp *LAX.izy  LDY.zpx  LDA.zpx  LDX.zpy *LAX.zpy
             CLV.imp  LDA.aby  TSX.imp *LAS.aby  LDY.abx  LDA.abx  LDX.aby *LAX.aby
             CPY.imm  CMP.izx *NOP.imm *DCP.izx  CPY.zp   CMP.zp   DEC.zp  *DCP.zp
             INY.imp  CMP.imm  DEX.imp *SBX.imm  CPY.abs  CMP.abs  DEC.abs *DCP.abs
             BNE.rel  CMP.izy *JAM.imp *DCP.izy *NOP.zpx  CMP.zpx  DEC.zpx *DCP.zpx
             CLD.imp  CMP.aby *NOP.imp *DCP.aby *NOP.abx  CMP.abx  DEC.abx *DCP.abx
             CPX.imm  SBC.izx *NOP.imm *ISC.izx  CPX.zp   SBC.zp   INC.zp  *ISC.zp
             INX.imp  SBC.imm  NOP.imp *SBC.imm  CPX.abs  SBC.abs  INC.abs *ISC.abs
             BEQ.rel  SBC.izy *JAM.imp *ISC.izy *NOP.zpx  SBC.zpx  INC.zpx *ISC.zpx
             SED.imp  SBC.aby *NOP.imp *ISC.aby *NOP.abx  SBC.abx  INC.abx *ISC.abx
            """;

    private static final Opcode[] BY_CODE = parseTable();

    public static Opcode of(int code) {
        return BY_CODE[code];
    }

    public static List<Opcode> all() {
        return List.of(BY_CODE);
    }

    public int length() {
        return mode.length();
    }

    /** Whether crossing a page adds a cycle. Stores and read-modify-writes always spend that cycle. */
    public boolean paysForPageCrossing() {
        return operation.kind() == Operation.Kind.READ && mode.canCrossPage();
    }

    private static Opcode[] parseTable() {
        Opcode[] opcodes = new Opcode[256];
        StringTokenizer cells = new StringTokenizer(TABLE);
        for (int code = 0; code < opcodes.length; code++) {
            String cell = cells.nextToken();
            int dot = cell.indexOf('.');
            Operation operation = Operation.valueOf(cell.substring(dot - 3, dot));
            Mode mode = modeNamed(cell.substring(dot + 1));
            opcodes[code] = new Opcode(code, operation, mode, cycles(operation, mode), !cell.startsWith("*"));
        }
        return opcodes;
    }

    private static Mode modeNamed(String abbreviation) {
        for (Mode mode : Mode.values()) {
            if (mode.abbreviation.equals(abbreviation)) {
                return mode;
            }
        }
        throw new IllegalArgumentException(abbreviation);
    }

    private static int cycles(Operation operation, Mode mode) {
        int carryCycle = mode.canCrossPage() ? 1 : 0;
        return switch (operation.kind()) {
            case READ, REGISTER, BRANCH -> readCycles(mode);
            case WRITE -> readCycles(mode) + carryCycle;
            case MODIFY -> mode == Mode.ACCUMULATOR ? 2 : readCycles(mode) + carryCycle + 2;
            case STACK, JUMP ->
                switch (operation) {
                    case PHA, PHP -> 3;
                    case PLA, PLP -> 4;
                    case JMP -> mode == Mode.INDIRECT ? 5 : 3;
                    case BRK -> 7;
                    case JAM -> 2;
                    default -> 6;
                };
        };
    }

    private static int readCycles(Mode mode) {
        return switch (mode) {
            case IMPLIED, ACCUMULATOR, IMMEDIATE, RELATIVE -> 2;
            case ZERO_PAGE -> 3;
            case ZERO_PAGE_X, ZERO_PAGE_Y, ABSOLUTE, ABSOLUTE_X, ABSOLUTE_Y -> 4;
            case INDIRECT, INDIRECT_Y -> 5;
            case INDIRECT_X -> 6;
        };
    }
}

#include "core/cpu/z80/mnemonics.hpp"

#include <array>

#include "core/cpu/z80/opcode.hpp"

namespace spritescope::z80 {
namespace {

using Row = std::array<const char*, 8>;

constexpr Row operand_names{"b", "c", "d", "e", "H", "L", "M", "a"};
constexpr Row arithmetic_names{"add a,", "adc a,", "sub ", "sbc a,", "and ", "xor ", "or ", "cp "};
constexpr Row shift_names{"rlc ", "rrc ", "rl ", "rr ", "sla ", "sra ", "sll ", "srl "};

// clang-format off
constexpr std::array<Row, 8> first_quarter_names{{
    {"nop",       "ld bc,W",  "ld (bc),a", "inc bc", "inc b", "dec b", "ld b,N", "rlca"},
    {"ex af,af'", "add X,bc", "ld a,(bc)", "dec bc", "inc c", "dec c", "ld c,N", "rrca"},
    {"djnz E",    "ld de,W",  "ld (de),a", "inc de", "inc d", "dec d", "ld d,N", "rla"},
    {"jr E",      "add X,de", "ld a,(de)", "dec de", "inc e", "dec e", "ld e,N", "rra"},
    {"jr nz,E",   "ld X,W",   "ld (W),X",  "inc X",  "inc H", "dec H", "ld H,N", "daa"},
    {"jr z,E",    "add X,X",  "ld X,(W)",  "dec X",  "inc L", "dec L", "ld L,N", "cpl"},
    {"jr nc,E",   "ld sp,W",  "ld (W),a",  "inc sp", "inc M", "dec M", "ld M,N", "scf"},
    {"jr c,E",    "add X,sp", "ld a,(W)",  "dec sp", "inc a", "dec a", "ld a,N", "ccf"},
}};

constexpr std::array<Row, 8> last_quarter_names{{
    {"ret nz", "pop bc",  "jp nz,W", "jp W",      "call nz,W", "push bc", "add a,N", "rst R"},
    {"ret z",  "ret",     "jp z,W",  "",          "call z,W",  "call W",  "adc a,N", "rst R"},
    {"ret nc", "pop de",  "jp nc,W", "out (N),a", "call nc,W", "push de", "sub N",   "rst R"},
    {"ret c",  "exx",     "jp c,W",  "in a,(N)",  "call c,W",  "",        "sbc a,N", "rst R"},
    {"ret po", "pop X",   "jp po,W", "ex (sp),X", "call po,W", "push X",  "and N",   "rst R"},
    {"ret pe", "jp (X)",  "jp pe,W", "ex de,hl",  "call pe,W", "",        "xor N",   "rst R"},
    {"ret p",  "pop af",  "jp p,W",  "di",        "call p,W",  "push af", "or N",    "rst R"},
    {"ret m",  "ld sp,X", "jp m,W",  "ei",        "call m,W",  "",        "cp N",    "rst R"},
}};

constexpr std::array<Row, 8> extended_names{{
    {"in b,(c)", "out (c),b", "sbc hl,bc", "ld (W),bc", "neg", "retn", "im 0", "ld i,a"},
    {"in c,(c)", "out (c),c", "adc hl,bc", "ld bc,(W)", "neg", "reti", "im 0", "ld r,a"},
    {"in d,(c)", "out (c),d", "sbc hl,de", "ld (W),de", "neg", "retn", "im 1", "ld a,i"},
    {"in e,(c)", "out (c),e", "adc hl,de", "ld de,(W)", "neg", "retn", "im 2", "ld a,r"},
    {"in h,(c)", "out (c),h", "sbc hl,hl", "ld (W),hl", "neg", "retn", "im 0", "rrd"},
    {"in l,(c)", "out (c),l", "adc hl,hl", "ld hl,(W)", "neg", "retn", "im 0", "rld"},
    {"in f,(c)", "out (c),0", "sbc hl,sp", "ld (W),sp", "neg", "retn", "im 1", ""},
    {"in a,(c)", "out (c),a", "adc hl,sp", "ld sp,(W)", "neg", "retn", "im 2", ""},
}};

constexpr std::array<std::array<const char*, 4>, 4> block_names{{
    {"ldi",  "cpi",  "ini",  "outi"},
    {"ldd",  "cpd",  "ind",  "outd"},
    {"ldir", "cpir", "inir", "otir"},
    {"lddr", "cpdr", "indr", "otdr"},
}};
// clang-format on

struct NextName {
    u8 opcode;
    const char* name;
};

constexpr std::array<NextName, 30> next_names{{
    {0x23, "swapnib"},   {0x24, "mirror a"},  {0x27, "test N"},      {0x28, "bsla de,b"},   {0x29, "bsra de,b"},
    {0x2A, "bsrl de,b"}, {0x2B, "bsrf de,b"}, {0x2C, "brlc de,b"},   {0x30, "mul d,e"},     {0x31, "add hl,a"},
    {0x32, "add de,a"},  {0x33, "add bc,a"},  {0x34, "add hl,W"},    {0x35, "add de,W"},    {0x36, "add bc,W"},
    {0x8A, "push P"},    {0x90, "outinb"},    {0x91, "nextreg N,N"}, {0x92, "nextreg N,a"}, {0x93, "pixeldn"},
    {0x94, "pixelad"},   {0x95, "setae"},     {0x98, "jp (c)"},      {0xA4, "ldix"},        {0xA5, "ldws"},
    {0xAC, "lddx"},      {0xB4, "ldirx"},     {0xB6, "ldirscale"},   {0xB7, "ldpirx"},      {0xBC, "lddrx"},
}};

}  // namespace

std::string main_mnemonic(u8 opcode) {
    const Opcode op(opcode);
    if (opcode == halt_opcode) return "halt";
    switch (op.x()) {
    case 0: return first_quarter_names[op.y()][op.z()];
    case 1: return std::string("ld ") + operand_names[op.y()] + "," + operand_names[op.z()];
    case 2: return std::string(arithmetic_names[op.y()]) + operand_names[op.z()];
    default: return last_quarter_names[op.y()][op.z()];
    }
}

std::string bit_mnemonic(u8 opcode, bool indexed) {
    const Opcode op(opcode);
    const std::string operation = op.x() == 0
                                      ? shift_names[op.y()]
                                      : std::array{"", "bit ", "res ", "set "}[op.x()] + std::to_string(op.y()) + ",";
    if (!indexed) return operation + operand_names[op.z()];
    const bool copies = op.x() != 1 && op.source() != Operand::memory;
    return copies ? operation + "M," + operand_names[op.z()] : operation + "M";
}

std::string extended_mnemonic(u8 opcode, Model model) {
    const Opcode op(opcode);
    if (op.x() == 1) return extended_names[op.y()][op.z()];
    if (op.is_block()) return block_names[op.y() - 4][op.z()];
    for (const NextName& entry : next_names) {
        if (model == Model::z80n && entry.opcode == opcode) return entry.name;
    }
    return {};
}

}  // namespace spritescope::z80

//! Programs that use much of C: types, operators, pointers, loops and macros.

use super::{Writer, compare};

const TYPES: [&str; 7] = [
    "uint8_t", "int8_t", "uint16_t", "int16_t", "int", "unsigned", "uint32_t",
];
const HEAD: &str = "#include <stdint.h>\n#include <string.h>\n\
    void write_cmd(uint8_t op);\nvoid write_data(uint8_t byte);\nvoid delay(uint8_t ms);\n\
    #define LOW_BITS(x, n) ((x) & ((1 << (n)) - 1))\n\
    #define EMIT(op, ...) do { const uint8_t b_[] = { 0, ##__VA_ARGS__ }; write_cmd(op); \
    for (unsigned i_ = 1; i_ < sizeof b_; i_++) write_data(b_[i_]); } while (0)\n\
    struct row { uint8_t op; int16_t n; uint8_t bytes[3]; unsigned flag : 3; };\n";
const STUBS: &str = "#include <stdio.h>\n\
    void write_cmd(uint8_t op) { printf(\", %02X\", op); }\n\
    void write_data(uint8_t byte) { printf(\" %02X\", byte); }\n\
    void delay(uint8_t ms) { if (ms) printf(\", %dms\", ms); }\n";

/// Writes programs without undefined behaviour, given `-fwrapv`.
impl Writer {
    fn number(&mut self) -> String {
        match self.below(6) {
            0 => format!("0x{:X}", self.below(1 << 16)),
            1 => format!("0{:o}", self.below(64)),
            2 => format!("{}u", self.below(300)),
            3 => self
                .pick(&["'a'", "'\\n'", "(-3)", "0xFFFFFFF0", "0b101"])
                .into(),
            _ => self.below(10).to_string(),
        }
    }

    fn place(&mut self) -> String {
        match self.below(3) {
            0 => format!("buffer[({}) & 3]", self.value(0)),
            _ => self
                .pick(&[
                    "a",
                    "b",
                    "c",
                    "*p",
                    "r.n",
                    "r.flag",
                    "q->bytes[1]",
                    "global@",
                ])
                .into(),
        }
    }

    fn value(&mut self, depth: usize) -> String {
        if depth == 0 {
            return match self.below(3) {
                0 => self.number(),
                _ => self
                    .pick(&[
                        "a",
                        "b",
                        "c",
                        "p[1]",
                        "q->op",
                        "r.flag",
                        "global@",
                        "SECOND@",
                        "rows@[1].n",
                    ])
                    .into(),
            };
        }
        let (one, two) = (self.value(depth - 1), self.value(depth - 1));
        match self.below(10) {
            0 => format!("({one} {} ({two} & 7))", self.pick(&["<<", ">>"])),
            1 => format!("({one} {} (({two} & 15) + 1))", self.pick(&["/", "%"])),
            2 => format!("({}){one}", self.pick(&TYPES)),
            3 => format!("{}({one})", self.pick(&["-", "~", "!"])),
            4 => format!("(int)({one} ? {two} : {})", self.number()),
            5 => format!("LOW_BITS({one}, 5)"),
            6 => format!("pure@({one}, {two})"),
            _ => {
                let operators = [
                    "+", "-", "*", "&", "|", "^", "<", ">=", "==", "!=", "&&", "||",
                ];
                format!(
                    "({one} {} {two} {} ({}))",
                    self.pick(&operators),
                    self.pick(&operators),
                    self.value(0)
                )
            }
        }
    }

    fn block(&mut self, depth: usize) -> String {
        let statements: String = (0..=self.below(3))
            .map(|_| self.statement(depth) + "\n")
            .collect();
        format!("{{ {statements} }}")
    }

    fn statement(&mut self, depth: usize) -> String {
        let value = self.value(2);
        match self.below(if depth == 0 { 10 } else { 15 }) {
            0 => format!(
                "write_cmd({value}); delay({} & 63); write_cmd(0x13);",
                self.value(1)
            ),
            1 | 2 => format!("write_data({value});"),
            3 | 4 => format!(
                "{} {} {value};",
                self.place(),
                self.pick(&["=", "+=", "-=", "|=", "^=", "*="])
            ),
            5 => format!(
                "write_data(({}){});",
                self.place(),
                self.pick(&["++", "--"])
            ),
            6 => format!("EMIT(0xB6, {value}, {});", self.value(1)),
            7 => format!("put@({value}, buffer + 1, {});", self.below(4)),
            8 => self
                .pick(&[
                    "r = rows@[a & 1];",
                    "p = &buffer[b & 1];",
                    "memcpy(buffer, \"\\x12z\", 3);",
                    "q = &r;",
                ])
                .into(),
            9 => "for (const struct row *it = rows@; it->op; ++it) put@(it->op, it->bytes, it->n);"
                .into(),
            10 => format!(
                "if ({value}) {} else {}",
                self.block(depth - 1),
                self.block(depth - 1)
            ),
            11 => format!(
                "for (int i = 0; i < 3; i++) {{ if (({value} & 3) == i) {}; {} }}",
                self.pick(&["break", "continue", "return"]),
                self.block(depth - 1)
            ),
            12 => format!(
                "switch ({value} & 3) {{ case 0: {} case 1: {} break; default: {} case 3: a++; }}",
                self.block(depth - 1),
                self.block(depth - 1),
                self.block(depth - 1)
            ),
            13 => format!(
                "{{ uint8_t n = 2; do {} while (--n); }}",
                self.block(depth - 1)
            ),
            _ => format!(
                "\n#if {} > 4\n{}\n#else\n{}\n#endif",
                self.below(10),
                self.block(0),
                self.block(0)
            ),
        }
    }

    /// `@` stands for the program's number.
    fn program(&mut self) -> String {
        let [a, b, c, global, result, parameter] = std::array::from_fn(|_| self.pick(&TYPES));
        let [one, two, three, four] = std::array::from_fn(|_| self.number());
        format!(
            "enum {{ FIRST@ = 7, SECOND@ }};\nstatic {global} global@;\n\
             static struct row rows@[] = {{ {{ 0xC5, 2, {{ {one}, 4 }}, 9 }}, {{ .n = 1, .op = 0x3A }}, {{ 0 }} }};\n\
             static {result} pure@({parameter} x, int y) {{ return x * 3 - y; }}\n\
             static void put@(uint8_t op, const uint8_t *bytes, int n) {{ static uint8_t calls;\n\
             write_cmd(op); while (n-- > 0) write_data(*bytes++); write_data(calls++); }}\n\
             void init@(void) {{ {a} a = {two}; {b} b = {three}, *unused; {c} c = {four};\n\
             uint8_t buffer[4] = {{ 1, 2 }}, *p = buffer; struct row r = {{ 5 }}, other = r, *q = &other;\n\
             write_cmd(0x11); {} {} write_data(a); write_data(b >> 8); write_data(c); }}\n",
            self.block(2),
            self.block(2),
        )
    }
}

#[test]
fn generated_programs_send_what_their_compiled_form_sends() {
    compare(HEAD, STUBS, Writer::program);
}

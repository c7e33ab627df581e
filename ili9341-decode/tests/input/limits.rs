//! Code that would run or grow without end.

use crate::assert_refused;

#[test]
fn runaway_code_is_refused() {
    let doubling: String = (0..40)
        .map(|n| format!("#define M{} M{n} M{n}\n", n + 1))
        .collect();
    for code in [
        format!("f({});", "(".repeat(10_000)),
        format!("write_cmd(1{});", " + 1".repeat(10_000)),
        doubling + "write_cmd(M40);",
        "void f() { write_cmd(0); f(); }\nf();".into(),
        "void init() { write_cmd(0x11); for (;;); }".into(),
        "void init() { write_cmd(0x2C); while (1) write_data(0); }".into(),
        "void init() { static int a[100000][1000]; write_cmd(a[1][1]); }".into(),
        "def init():\n    a = []\n    while True:\n        a.append([0] * 100000)\n        write_cmd(0x11)".into(),
    ] {
        assert_refused(code, "too large");
    }
}

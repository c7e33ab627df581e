use ili9341_regs::Fraction;

#[test]
fn it_rounds_alike_on_both_sides_of_zero() {
    let rounded = [-5, -3, -2, 2, 3, 5]
        .map(|quarters| Fraction::new(quarters, 4))
        .map(|it| (it.floor(), it.round()));
    assert_eq!(
        rounded,
        [(-2, -1), (-1, -1), (-1, 0), (0, 1), (0, 1), (1, 1)]
    );
}

#[test]
fn it_prints_exactly() {
    let texts =
        [(-1, 128), (250, 2), (1, 3), (i64::MIN, 1)].map(|(a, b)| Fraction::new(a, b).to_string());
    assert_eq!(texts, ["-0.0078125", "125", "1/3", "-9223372036854775808"]);
}

#[test]
fn another_denominator_must_be_exact_and_fit() {
    assert_eq!(Fraction::new(-625, 10).numerator_over(2), Some(-125));
    assert_eq!(Fraction::new(-626, 10).numerator_over(2), None);
    assert_eq!(Fraction::new(i64::MAX, 1).numerator_over(2), None);
    assert_eq!(
        Fraction::new(i64::MIN, u32::MAX).numerator_over(u32::MAX),
        Some(i64::MIN)
    );
    assert!(Fraction::new(i64::MAX, 3) < Fraction::new(i64::MAX, 2));
}

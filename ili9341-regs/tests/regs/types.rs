use ili9341_regs::{
    Reserved,
    ili9341::{self, Divider, FrameRateNormal, PixelFormat, PowerControl1, ThreeGamma},
    ili9486, ili9488, mipi_dcs,
    stmpe610::{InterruptStatus, InterruptStatusWrite},
};

#[test]
fn default_is_the_reset_value() {
    assert_eq!(FrameRateNormal::default().to_bytes(), [0x00, 0x1B]);
}

#[test]
fn a_value_that_does_not_fit_is_refused_and_not_masked() {
    for value in [8, 15, 32, 0x30] {
        let error = FrameRateNormal::RESET
            .try_with_clocks_per_line(value)
            .unwrap_err();
        assert_eq!(
            error.to_string(),
            format!("{value} is not a legal value of FrameRateNormal::clocks_per_line")
        );
    }
}

#[test]
fn an_amount_must_have_a_code_of_its_own() {
    let power = PowerControl1::RESET.try_with_gvdd_mv(4750).unwrap();
    assert_eq!((power.to_bytes()[0], power.gvdd_mv()), (0x26, Some(4750)));
    assert_eq!(power.try_with_gvdd_mv(4751).unwrap_err().value(), 4751);
}

#[test]
fn a_bit_that_must_be_one_is_always_sent() {
    assert_eq!(ThreeGamma::from_bytes([0x00]).to_bytes(), [0x02]);
}

#[test]
fn debug_shows_fields_by_name() {
    let rate = FrameRateNormal::RESET.with_divider(Divider::By4);
    assert_eq!(
        format!("{rate:?}"),
        "FrameRateNormal { divider: By4, clocks_per_line: 27 }"
    );
}

#[test]
fn a_reserved_code_is_kept() {
    let format = PixelFormat::from_bytes([0x63]);
    assert_eq!(
        (format.mcu_interface(), format.to_bytes()),
        (Err(Reserved(3)), [0x63])
    );
}

#[test]
fn clearing_one_flag_writes_that_bit_alone() {
    assert_eq!(InterruptStatus::RESET.to_bytes(), [0x10]);
    assert_eq!(
        InterruptStatusWrite::new()
            .with_fifo_threshold(true)
            .to_bytes(),
        [0x02]
    );
    assert_eq!(
        InterruptStatus::from_bytes([0x83]).acknowledge().to_bytes(),
        [0x83]
    );
}

#[test]
fn what_chips_share_is_one_type() {
    let shared = [
        ili9341::AddressMode::RESET,
        ili9486::AddressMode::RESET,
        ili9488::AddressMode::RESET,
    ];
    assert_eq!(shared, [mipi_dcs::AddressMode::from_bytes([0x00]); 3]);
}

/// The specs of these commands were corrected after their types were released.
#[test]
fn corrected_commands_keep_their_released_types() {
    use ili9341_regs::{Reversible, ili9341, ili9486, ili9488, mipi_dcs};

    fn same<T>(_: T, _: T) {}
    fn reversible(_: impl Reversible) {}
    same(ili9341::SleepOut, mipi_dcs::SleepOut);
    same(ili9486::TearingOn::new(), mipi_dcs::TearingOn::new());
    same(ili9488::ReadId2::new(), mipi_dcs::ReadId2::new());
    same(
        ili9488::DisplayFunction::new(),
        ili9486::DisplayFunction::new(),
    );
    reversible(ili9341::NvKey::new());
    assert!(!ili9486::ReadStatus::from_bytes([0xFF; 4]).all_pixels_on());
    assert!(ili9488::ReadStatus::from_bytes([0xFF; 4]).all_pixels_on());

    let pumps = ili9486::PowerControl3::new();
    assert_eq!(pumps.with_pumps_2_3::<5>().to_bytes(), [0x53]);
    assert!(pumps.try_with_pumps_2_3(5).is_err());
}

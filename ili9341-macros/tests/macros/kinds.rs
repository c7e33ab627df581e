//! Each kind of register and command, as a user's code meets it.

use ili9341_regs::{
    Fraction, Reserved, checked,
    map::{
        Addressing, Chip, Located, Modifiable, ReadStream, Readable, Reply, Request, Writable,
        WriteStream,
    },
};

mod wide {
    ili9341_macros::include_spec!("../spec/tests/fixtures/kinds/wide.yaml");
}
mod indexed {
    ili9341_macros::include_spec!("../spec/tests/fixtures/kinds/indexed.yaml");
}
mod paged {
    ili9341_macros::include_spec!("../spec/tests/fixtures/kinds/paged.yaml");
}
mod commands {
    ili9341_macros::include_spec!("../spec/tests/fixtures/kinds/commands.yaml");
}

fn place<R: Located>() -> (u32, u32, Option<u16>) {
    (R::ADDRESS, R::SPAN, R::PAGE)
}

#[test]
fn wide_addresses() {
    assert_eq!(wide::ProductId::ADDRESS.to_be_bytes(), [0x81, 0x40]);
    assert_eq!(
        (wide::Wide::ADDRESS_BYTES, place::<wide::ProductId>()),
        (2, (0x8140, 4, None))
    );
    assert_eq!(wide::Point::ADDRESSES, [0x8150, 0x8250, 0x8350]);
}

#[test]
fn one_address_for_a_whole_register() {
    assert_eq!(indexed::Indexed::ADDRESSING, Addressing::Index);
    assert_eq!(
        [place::<indexed::Temperature>(), place::<indexed::Config>()],
        [(0, 1, None), (1, 1, None)]
    );
    assert_eq!(indexed::Limit::ADDRESSES, [2, 3]);
}

#[test]
fn wide_rows() {
    // The ADS1115 resets to 8583h: a range of 2.048 V, single-shot, 128 samples a second.
    let config = indexed::Config::RESET;
    assert_eq!(
        (config.pga(), config.mode(), config.dr()),
        (indexed::ConfigPga::V2, true, 4)
    );
    assert_eq!(
        config.with_mux::<4>().with_dr::<7>().to_bytes(),
        [0xC5, 0xE3]
    );
}

#[test]
fn byte_order() {
    assert_eq!(wide::Count::RESET.n(), 0x1234);
    assert_eq!(wide::Count::RESET.with_n(0xABCD).to_bytes(), [0xCD, 0xAB]);
    // 1 0 X 1111111110 0 1 0
    assert_eq!(
        wide::Marked::new().with_middle::<-2>().to_bytes(),
        [0xF2, 0x9F]
    );
    assert_eq!(
        wide::Point::from_bytes([1, 2, 3, 4]).axis(),
        [0x0201, 0x0403]
    );
}

#[test]
fn fields_of_up_to_64_bits() {
    let id: u64 = wide::Serial::from_bytes([0xF1, 2, 3, 4, 5, 6]).id();
    assert_eq!(id, 0xF102_0304_0506);
    assert!(wide::Serial::new().try_with_id(1 << 48).is_err());
    let totals = wide::Totals::new().with_up(u64::MAX - 1).with_net(i64::MIN);
    assert_eq!((totals.up(), totals.net()), (u64::MAX - 1, i64::MIN));
    assert_eq!(
        totals.to_bytes()[..],
        [(u64::MAX - 1).to_le_bytes(), i64::MIN.to_le_bytes()].concat()
    );
}

#[test]
fn two_registers_at_one_address() {
    assert_eq!(place::<paged::Receive>(), place::<paged::Transmit>());
    assert_eq!(<paged::Receive as Readable>::decode([7]).data(), 7);
    assert_eq!(paged::Transmit::new().with_data(9).encode(), [9]);
}

#[test]
fn pages() {
    assert_eq!(
        [place::<paged::Identity>(), place::<paged::Divider>()],
        [(0, 1, Some(0)), (0, 1, Some(2))]
    );
    assert_eq!(
        (paged::Paged::PAGE_SELECT, paged::Bank::PAGE),
        (Some(0x7F), None)
    );
    assert_eq!([0, 2].map(paged::Paged::select_page), [[0x08], [0x28]]);
}

#[test]
fn several_codes_with_one_meaning() {
    use paged::{Filter, FilterCut, FilterState};
    for code in 1..=15 {
        assert_eq!(Filter::from_bytes([code]).state(), FilterState::On);
    }
    let cuts = [0x00, 0x10, 0x20].map(|byte| Filter::from_bytes([byte]).cut());
    assert_eq!(
        cuts,
        [Ok(FilterCut::Low), Ok(FilterCut::Low), Err(Reserved(2))]
    );
    let filter = Filter::from_bytes([0x1F]).with_state(FilterState::On);
    assert_eq!(filter.with_cut(FilterCut::Low).to_bytes(), [0x01]);
}

#[test]
fn write_0_to_clear() {
    // OSF X X READY EN32KHZ BSY A2F A1F, where READY is cleared by a 1.
    let status = paged::Status::from_bytes([0b0001_1101]);
    assert_eq!(status.acknowledge().to_bytes(), [0b1001_1010]);
    assert_eq!(status.modify().to_bytes(), [0b1000_1011]);
    assert_eq!(
        paged::StatusWrite::new().with_a2f(false).to_bytes(),
        [0b1000_1001]
    );
}

#[test]
fn parameters_and_a_reply() {
    let request = commands::ReadRegister::new().with_address(0x0740);
    assert_eq!(request.split(), (0x1D, &[0x07, 0x40][..]));
    let reply: commands::ReadRegisterReply =
        <commands::ReadRegister as Request>::Reply::decode([0x20, 0x14]);
    assert_eq!(
        (reply.state(), reply.data()),
        (Ok(commands::ReadRegisterState::Standby), 0x14)
    );
}

#[test]
fn fields_in_the_opcode() {
    assert_eq!(
        commands::SetStartLine::RESET.with_line::<63>().split(),
        (0x7F, &[][..])
    );
    // The XPT2046 measures X with D0h.
    let convert = commands::Convert::new().with_channel(commands::ConvertChannel::X);
    assert_eq!(convert.split().0, 0xD0);
    assert_eq!(
        commands::ConvertReply::from_bytes([0x55, 0xE0]).value(),
        0xABC
    );
    let program = commands::Program::new().with_address::<0x1FE>();
    assert_eq!(program.split(), (0x0A, &[0xFE][..]));
    assert_eq!(commands::Home.split(), (0x22, &[][..]));
}

#[test]
fn fractional_steps() {
    // The TMP102 gives 191h for 25.0625 degrees, and FFCh for -0.25.
    let level = |bytes| indexed::Temperature::from_bytes(bytes).level_in_mc();
    assert_eq!(level([0x19, 0x10]).to_string(), "25062.5");
    assert_eq!(level([0xFF, 0xC0]), Fraction::from(-250));

    let config = indexed::Config::RESET
        .try_with_rate_hz(Fraction::new(125, 10))
        .unwrap();
    assert_eq!(
        (config.dr(), config.rate_hz()),
        (1, Some(Fraction::new(25, 2)))
    );
    assert!(config.try_with_rate_hz(Fraction::new(126, 10)).is_err());
    assert_eq!(config.with_dr::<2>().rate_hz(), None);
    assert_eq!(
        indexed::Limit::new()
            .try_with_level_c(130.into())
            .unwrap()
            .level(),
        0xFFFF
    );
}

#[test]
fn packed_arrays() {
    use paged::{Pins, PinsMode};
    let pins = Pins::RESET
        .with_mode_at::<1>(PinsMode::Analog)
        .with_pull_at::<0>(true);
    let pins = pins.try_with_mode_at(7, PinsMode::Output).unwrap();
    assert_eq!(pins.to_bytes(), [0b0000_1100, 0b0100_0000, 0b1000_0000]);
    assert_eq!(
        (pins.mode_at(1), pins.mode_at(8)),
        (Some(PinsMode::Analog), None)
    );
    assert_eq!(
        pins.try_with_mode_at(8, PinsMode::Input)
            .unwrap_err()
            .value(),
        8
    );

    // Element 2 is bits 8 to 6, and so lies in both bytes.
    let channels = wide::Channels::new().with_gain_at::<2, 5>();
    assert_eq!(
        (channels.to_bytes(), channels.gain()),
        ([0x40, 0x01], [0, 0, 5, 0, 0])
    );
    assert!(channels.try_with_gain_at(0, 6).is_err());
}

#[test]
fn streams() {
    fn both<S: ReadStream + WriteStream + Located>() -> bool {
        S::IS_STREAM
    }
    fn read(request: impl ReadStream + Request) -> Vec<u8> {
        let (opcode, parameters) = request.split();
        [&[opcode], parameters].concat()
    }
    assert!(both::<wide::Fifo>());
    assert_eq!(place::<wide::Fifo>(), (0x0300, 1, None));
    assert_eq!(
        read(commands::ReadData::new().with_address::<0x01_0203>()),
        [0x0B, 1, 2, 3]
    );
    assert_eq!(read(commands::Drain), [0x1E]);
}

#[test]
fn a_setter_restores_a_fixed_bit_that_the_reset_value_clears() {
    use paged::Power;
    assert_eq!(Power::from_bytes([0x81]), Power::RESET);
    assert_eq!(Power::RESET.with_bt::<3>().to_bytes(), [0xB9]);
    assert_eq!(
        Power::from_bytes([0]).try_with_bt(1).unwrap().to_bytes(),
        [0x18]
    );
}

#[test]
fn ignored_bits_stay_as_they_were_read() {
    fn modify<R: Modifiable>(bytes: R::Bytes, change: fn(R) -> R) -> R::Bytes {
        change(R::decode(bytes)).encode()
    }
    assert_eq!(
        modify([0xC0], |it: paged::Filter| it
            .with_state(paged::FilterState::On)),
        [0xC1]
    );
    let status = paged::Status::from_bytes([0b0110_0000]);
    assert_eq!(
        [status.modify(), status.acknowledge()].map(|it| it.to_bytes()),
        [[0b1110_0011]; 2]
    );
}

#[test]
fn a_quantity_without_gaps_has_a_plain_getter() {
    let bias = indexed::Bias::from_bytes([3]);
    assert_eq!((bias.level_in_mv(), bias.level_mv()), (250, Some(250)));
}

#[test]
fn a_constant_can_be_checked_early_or_passed_on() {
    fn with<const LEVEL: u8>(bias: indexed::Bias) -> indexed::Bias {
        bias.with_level::<LEVEL>()
    }
    let bias = indexed::Bias::from_bytes([0xA0]);
    assert_eq!(
        checked!(indexed::Bias, bias.with_level::<5>()),
        with::<5>(bias)
    );
    assert_eq!(
        checked!(indexed::Bias, (with::<1>(bias)).with_level::<2>()).to_bytes(),
        [0xA2]
    );
}

//! Every getter and setter of every type, against the bit-by-bit model on random bytes.

use fastrand::Rng;
use ili9341_spec::{
    model::{Chip, Payload, Record, Reset, Spec},
    names,
};

use crate::{
    model::{Field, Item, Kind, Quantity, Ranges, contains},
    probes::{Case, NO_AMOUNT, Probes, RESERVED},
    random::{self, one_of},
    toolchain::module,
};

const CASES: usize = 24;

#[test]
fn every_built_in_type_round_trips_and_agrees_with_its_rows() {
    let mut checker = Checker::new();
    let kinds = crate::KINDS.map(|name| match crate::kind(name) {
        Spec::Chip(chip) => chip,
        Spec::Panel(_) => panic!("{name} is a chip"),
    });
    for chip in crate::built_in_chips().chain(kinds) {
        let items = own_items(&chip);
        let source = ili9341_codegen::rust(&Spec::Chip(chip.clone()));
        if !chip.built_in {
            checker.probes.add_module(&chip.name, &source);
        }
        assert_eq!(items.len(), source.matches("const fn from_bytes(").count());
        let inherited = chip.parent.as_ref().map_or(&[][..], |it| &it.enums);
        for it in chip.enums.iter().filter(|it| !inherited.contains(it)) {
            let path = format!("{}::{}", module(&chip.name), names::type_name(&it.name));
            checker.probes.add_enum(&path);
        }
        items.iter().for_each(|item| checker.item(item));
    }
    checker.probes.check("built-in");
}

#[test]
fn random_layouts_agree_with_the_model() {
    let mut checker = Checker::new();
    let items = random::items(&mut checker.rng);
    let spec = ili9341_spec::load_str("random.yaml", &random::spec(&items))
        .unwrap()
        .spec;
    checker
        .probes
        .add_module("random", &ili9341_codegen::rust(&spec));
    for item in &items {
        for field in item.fields.iter().filter(|field| field.is_enum) {
            checker
                .probes
                .add_enum(&format!("{}{}", item.path, field.name.to_uppercase()));
        }
        checker.item(item);
    }
    checker.probes.check("random");
}

/// The types with bytes that a chip defines and does not inherit.
fn own_items(chip: &Chip) -> Vec<Item> {
    let parent = chip.parent.as_deref();
    let path = |name: &str| format!("{}::{}", module(&chip.name), names::type_name(name));
    let mut items = Vec::new();
    for it in &chip.commands {
        let (path, reset) = (path(&it.name), &it.resets.power_on);
        let keeps_type = chip.released.parent_types.contains(&it.name);
        if keeps_type || parent.is_some_and(|parent| parent.commands.contains(it)) {
            continue;
        }
        if let (Payload::Transfer(_), Some(reply)) = (&it.payload, it.reply()) {
            items.push(Item::drawn(
                path.clone() + "Reply",
                Kind::Reply,
                reply,
                &Reset::Unknown,
            ));
        }
        items.extend(match &it.payload {
            Payload::Transfer(transfer) => Some(match &transfer.request {
                Some(layout) => Item::drawn(path, Kind::Layout, layout, reset),
                None => bare(path, Kind::Layout),
            }),
            Payload::Write(layout) => Some(Item::drawn(path, Kind::Write, layout, reset)),
            Payload::Read(layout) => Some(Item::drawn(path, Kind::Reply, layout, reset)),
            Payload::None => Some(bare(path, Kind::Write)),
            _ => None,
        });
    }
    for it in &chip.registers {
        let item = |path, kind| Item::drawn(path, kind, &it.layout, &it.resets.power_on);
        let mut accesses = it.layout.fields.iter().map(|field| field.access);
        if parent.is_some_and(|parent| parent.registers.contains(it)) {
            continue;
        } else if names::has_write_type(it) {
            items.push(item(path(&it.name), Kind::Status));
            items.push(item(path(&it.name) + "Write", Kind::Action));
        } else if !it.access.is_writable() && accesses.all(|access| access == it.access) {
            items.push(item(path(&it.name), Kind::Status));
        } else {
            items.push(item(path(&it.name), Kind::Setting));
        }
    }
    let is_own = |it: &&Record| parent.is_none_or(|parent| !parent.layouts.contains(it));
    for it in chip.layouts.iter().filter(is_own) {
        items.push(Item::drawn(
            path(&it.name),
            Kind::Layout,
            &it.layout,
            &Reset::Unknown,
        ));
    }
    items
}

fn bare(path: String, kind: Kind) -> Item {
    Item {
        path,
        kind,
        rows: Vec::new(),
        fields: Vec::new(),
        reset: Some(Vec::new()),
    }
}

struct Checker {
    probes: Probes,
    rng: Rng,
}

impl Checker {
    fn new() -> Self {
        Self {
            probes: Probes::default(),
            rng: random::rng(),
        }
    }

    /// Checks `expression` on all zeros, all ones and random bytes. `case` gives the further
    /// arguments and the result.
    fn on_bytes(
        &mut self,
        item: &Item,
        expression: String,
        mut case: impl FnMut(&mut Rng, Vec<i64>) -> Case,
    ) {
        let rng = &mut self.rng;
        let cases = (0..CASES).map(|index| {
            let mut byte = || [0x00, 0xFF].get(index).copied().unwrap_or(rng.i64(0..256));
            let bytes: Vec<_> = (0..item.size()).map(|_| byte()).collect();
            let (arguments, expected) = case(rng, item.decoded(&bytes));
            ([bytes, arguments].concat(), expected)
        });
        self.probes.add(expression, cases);
    }

    fn item(&mut self, item: &Item) {
        let path = &item.path;
        let size = vec![item.size() as i64];
        self.probes
            .add_constant(format!("size_of::<{path}>()"), size);
        if let Some(reset) = &item.reset {
            let both = format!("[{path}::RESET.to_bytes(), {path}::default().to_bytes()]");
            self.probes.add_constant(both, reset.repeat(2));
        }
        let value = format!("{path}::from_bytes(@)");
        let through_trait = match item.kind {
            Kind::Write => format!("ili9341_regs::WriteCommand::parameters(&{value})"),
            Kind::Reply => {
                format!("<{path} as ili9341_regs::map::Reply>::decode(@).to_bytes()")
            }
            Kind::Status => {
                format!("<{path} as ili9341_regs::map::Readable>::decode(@).to_bytes()")
            }
            Kind::Setting | Kind::Action => format!("ili9341_regs::map::Writable::encode({value})"),
            Kind::Layout => format!("{value}.to_bytes()"),
        };
        let round_trip = format!("{path}::from_bytes({value}.to_bytes()).to_bytes()");
        for expression in [through_trait, round_trip] {
            self.on_bytes(item, expression, |_, bytes| (Vec::new(), Some(bytes)));
        }
        for (index, field) in item.fields.iter().enumerate() {
            // The model's arithmetic has no room for the widest fields, which have cases of their own.
            if (item.kind == Kind::Action && field.is_read_only) || field.width > 48 {
                continue;
            }
            self.getters(item, index);
            if item.is_written() && !field.is_read_only {
                self.setters(item, index);
            }
        }
    }

    fn getters(&mut self, item: &Item, index: usize) {
        let field = &item.fields[index];
        let mut getter = |name: &str, meaning: &dyn Fn(i64) -> i64| {
            let call = format!(
                "{}::from_bytes(@).{}()",
                item.path,
                names::method_name(name)
            );
            self.on_bytes(item, call, |_, bytes| {
                let codes = item.get(index, &bytes).into_iter();
                (Vec::new(), Some(codes.map(meaning).collect()))
            });
        };
        getter(&field.name, &|code| match contains(&field.legal, code) {
            false if field.is_enum => RESERVED + code,
            _ => field.lowest(code),
        });
        if let Some(quantity) = &field.quantity {
            getter(&quantity.name, &|code| {
                quantity.amount(code).unwrap_or(NO_AMOUNT)
            });
        }
    }

    fn setters(&mut self, item: &Item, index: usize) {
        let field = &item.fields[index];
        let (plain, checked) = (
            names::setter_name(&field.name),
            names::try_setter_name(&field.name),
        );
        let legal = |value| contains(&field.legal, value).then(|| field.lowest(value));
        if needs_no_check(field) {
            self.setter(
                item,
                index,
                &format!("{plain}(@)"),
                &field.legal,
                Some,
                legal,
            );
        } else {
            self.setter(
                item,
                index,
                &format!("{checked}(@).ok()?"),
                &field.legal,
                Some,
                legal,
            );
            if field.array.is_none() {
                let value = one_of(&mut self.rng, &field.legal);
                let call = format!(
                    "{}::from_bytes(@).{plain}::<{value}>().to_bytes()",
                    item.path
                );
                self.on_bytes(item, call, |_, bytes| {
                    (Vec::new(), Some(item.set(index, &bytes, &[value])))
                });
            }
        }
        if let Some(it @ Quantity { name, codes, .. }) = &field.quantity {
            let amount = match it.divisor {
                1 => "@".to_owned(),
                divisor => match field.array {
                    None => format!("ili9341_regs::Fraction::new(@, {divisor})"),
                    Some(count) => format!(
                        "[{}]",
                        format!("ili9341_regs::Fraction::new(@, {divisor}),").repeat(count)
                    ),
                },
            };
            let call = format!("{}({amount}).ok()?", names::try_setter_name(name));
            self.setter(
                item,
                index,
                &call,
                codes,
                |code| it.amount(code),
                |amount| it.code(amount),
            );
            if it.each_code().nth(1 << 16).is_none() {
                self.nearest_setters(item, index, it);
            }
        }
    }

    /// Sets amounts around the codes and beyond the ends, and reads back what the code means.
    fn nearest_setters(&mut self, item: &Item, index: usize, quantity: &Quantity) {
        let (name, count) = (&quantity.name, item.fields[index].array.unwrap_or(1));
        let amounts: Vec<_> = quantity
            .each_code()
            .filter_map(|code| quantity.amount(code))
            .collect();
        let ends = [amounts.iter().min(), amounts.iter().max()].map(|end| *end.unwrap());
        let divisor = i64::from(quantity.divisor);
        let mut calls = vec![(format!("try_with_nearest_{name}(@)"), 1)];
        if divisor > 1 && count == 1 {
            let fraction = format!("ili9341_regs::Fraction::new(@, {})", 2 * divisor);
            calls.push((
                format!("try_with_nearest_{name}_fraction({fraction})"),
                2 * divisor,
            ));
        }
        for (call, denominator) in calls {
            let rng = &mut self.rng;
            let cases = (0..CASES).map(|case| {
                let at = rng.usize(..amounts.len());
                let between = amounts[at].midpoint(amounts[(at + 1) % amounts.len()]);
                let parts = ends.get(case / 3).copied().unwrap_or(between);
                let value = parts * denominator / divisor + case as i64 % 3 - 1;
                let nearest = quantity.nearest(value, denominator);
                (
                    vec![value; count],
                    nearest.map(|amount| vec![amount; count]),
                )
            });
            let getter = names::method_name(name);
            self.probes.add(
                format!("{}::new().{call}.ok()?.{getter}()", item.path),
                cases,
            );
        }
    }

    /// Gives a setter the values that stand for `codes`, now and then with one moved off its mark.
    fn setter(
        &mut self,
        item: &Item,
        index: usize,
        call: &str,
        codes: &Ranges,
        value_of: impl Fn(i64) -> Option<i64>,
        code_of: impl Fn(i64) -> Option<i64>,
    ) {
        let field = &item.fields[index];
        let expression = format!("{}::from_bytes(@).{call}.to_bytes()", item.path);
        self.on_bytes(item, expression, |rng, bytes| {
            let count = field.array.unwrap_or(1);
            let mut values: Vec<_> = (0..count)
                .map(|_| value_of(one_of(rng, codes)).unwrap())
                .collect();
            let wrap = 1 << field.width;
            values[rng.usize(..count)] += rng.choice([0, 0, 0, 0, 1, -1, wrap, -wrap]).unwrap();
            let codes: Option<Vec<_>> = values.iter().map(|&value| code_of(value)).collect();
            (values, codes.map(|codes| item.set(index, &bytes, &codes)))
        });
    }
}

/// Whether every value of the field's Rust type is legal.
fn needs_no_check(field: &Field) -> bool {
    let count: i64 = field.legal.iter().map(|it| it.end() - it.start() + 1).sum();
    let fills_a_type = matches!((field.width, field.signed), (1, false) | (8 | 16 | 32, _));
    field.is_enum || (fills_a_type && count == 1 << field.width)
}

//! Identifying the chip, without sending a write that could harm a different one.

use ili9341_regs::{
    ReadCommand, SerialRead,
    ability::data::{MOST_BYTES, Probe},
    catalog::PROBES,
    display::DisplayChip,
    mipi_dcs::{ReadDisplayId, ReadId1, ReadId2, ReadId3, ReadPowerMode, ReadStatus},
};

use super::{Display, ReadInterface, io};
use crate::{
    ColorOn, Error, Identity, Panel,
    bus::sealed::Link,
    diagnosis::{IdReply, is_undriven, may_have},
    plan::chip,
};

#[io(AFIT)]
impl<P: Panel, I: ReadInterface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Reads the chip's ID. It recognises each chip of [`Identity`], whichever features are on, and
    /// also works on a display that was only [built](super::Builder::build).
    ///
    /// The standard reads come first. Some chips then need a write before they give their part
    /// number, and that opcode may mean something else to another chip. So it is sent only if the
    /// module's ID is unprogrammed, or one that such a chip is known to have, and only if the
    /// panel's own chip has no other use for the opcode. Otherwise the answer is
    /// [`Identity::Other`].
    ///
    #[doc = example! {
        "use ili9341::Identity;"
        ""
        "let chip = display.identify()".await?;
        "assert_eq!(chip, Identity::Ili9341);"
    }]
    ///
    /// # Errors
    ///
    /// [`Error::NoReply`] if every read gives only zeros or only ones. Nothing was written then.
    pub async fn identify(&mut self) -> Result<Identity, Error<I::Error>> {
        self.find_identity()
            .await
            .map_err(Error::Bus)?
            .ok_or(Error::NoReply)
    }

    async fn find_identity(&mut self) -> Result<Option<Identity>, I::Error> {
        let module = self.module_id().await?;
        let own = P::Chip::IDENTITY;
        let is_own = |answer: &IdReply| own.is_some_and(|own| answer.matches(&own));
        let other = |answer: &IdReply| Identity::Other(answer.first_three());
        if let Some(known) = module
            .built_in()
            .or(is_own(&module).then(|| other(&module)))
        {
            return Ok(Some(known));
        }
        let replied = !module.is_undriven()
            || !is_undriven(&self.standard_reply::<ReadPowerMode>().await?)
            || !is_undriven(&self.standard_reply::<ReadStatus>().await?);

        for probe in own.iter().chain(PROBES.iter().map(|(_, probe)| probe)) {
            let indexed = probe.serial == SerialRead::Indexed && I::Link::LINES == 1;
            let index = probe.index.filter(|_| indexed).map(|index| index.opcode);
            let mut writes = chip::opcodes(probe.unlock).chain(index);
            let is_safe = writes.all(|opcode| {
                let means_more =
                    P::Chip::OWN_WRITES.contains(&opcode) || chip::burns::<P::Chip>(opcode, &[]);
                replied && !means_more && may_have(module.first_three(), probe)
            });
            if is_safe && probe.opcode != module.opcode {
                let answer = self.read_probe(probe).await?;
                if !answer.is_undriven() {
                    return Ok(Some(answer.built_in().unwrap_or(other(&answer))));
                }
            }
        }
        Ok(replied.then(|| other(&module)))
    }

    /// The three ID bytes, read together or else one by one.
    async fn module_id(&mut self) -> Result<IdReply, I::Error> {
        let mut id = self.standard_reply::<ReadDisplayId>().await?;
        if is_undriven(&id) {
            let [first] = self.standard_reply::<ReadId1>().await?;
            let [second] = self.standard_reply::<ReadId2>().await?;
            let [third] = self.standard_reply::<ReadId3>().await?;
            id = [first, second, third];
        }
        let mut bytes = [0; MOST_BYTES];
        bytes[..3].copy_from_slice(&id);
        Ok(IdReply {
            opcode: ReadDisplayId::OPCODE,
            bytes,
            length: id.len(),
        })
    }

    /// The bytes of a standard reply; zeros if the panel's chip lacks the command.
    async fn standard_reply<T: ReadCommand>(&mut self) -> Result<T::Reply, I::Error> {
        let mut reply = T::BLANK;
        let serial = const { chip::serial_read::<P::Chip>(T::OPCODE, T::SERIAL) };
        if const { chip::has::<P::Chip>(&[T::OPCODE]) } {
            self.fetch(
                const { chip::own::<P::Chip>(T::OPCODE) },
                serial,
                None,
                reply.as_mut(),
            )
            .await?;
        }
        Ok(reply)
    }

    pub(super) async fn read_probe(&mut self, probe: &Probe) -> Result<IdReply, I::Error> {
        self.transmit_all(probe.unlock).await?;
        let (mut bytes, length) = ([0; MOST_BYTES], probe.reply.len());
        let reply = bytes.get_mut(..length).unwrap_or_default();
        self.fetch(probe.opcode, probe.serial, probe.index, reply)
            .await?;
        Ok(IdReply {
            opcode: probe.opcode,
            bytes,
            length,
        })
    }
}

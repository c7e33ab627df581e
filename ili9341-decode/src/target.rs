use std::sync::Arc;

use ili9341_spec::model::{Chip, Link, Panel, Payload, SerialRead, Spec};

use crate::input::{Bus, Shape, Shapes};

/// What the traffic is sent to.
#[derive(Clone, Debug)]
pub struct Target {
    /// The chip.
    pub chip: Arc<Chip>,
    /// The glass in front of it. Without one, plainly wired glass covers the frame memory.
    pub panel: Option<Arc<Panel>>,
    /// Commands, each an opcode and its parameters, that were sent before the input begins.
    pub assumed: Vec<Vec<u8>>,
}

impl Target {
    /// The chip or panel of `spec`, with nothing assumed.
    pub fn new(spec: Spec) -> Self {
        let (chip, panel) = match spec {
            Spec::Chip(chip) => (chip, None),
            Spec::Panel(panel) => (Arc::clone(&panel.chip), Some(panel)),
        };
        Self {
            chip,
            panel,
            assumed: Vec::new(),
        }
    }

    /// Whether it has glass to show.
    pub fn is_display(&self) -> bool {
        crate::controls::is_display(&self.chip)
    }

    /// The interface that the chip sees, if `bus` or the panel tells.
    pub(crate) fn link(&self, bus: Option<Bus>) -> Option<Link> {
        bus.map(Bus::link)
            .or(self.panel.as_ref().and_then(|panel| panel.link))
    }

    pub(crate) fn shapes(&self) -> Shapes {
        let mut shapes = [Shape::Parameters; 256];
        for command in &self.chip.commands {
            shapes[usize::from(command.opcode)] = match &command.payload {
                Payload::WritePixels => Shape::Pixels,
                Payload::ReadPixels => Shape::PixelReply {
                    dummy_clocks: (command.serial_read == SerialRead::DummyClock).into(),
                },
                Payload::Read(layout) => Shape::Reply {
                    dummy_clocks: (command.serial_read == SerialRead::DummyClock).into(),
                    size: match command.serial_read {
                        SerialRead::Indexed => 1,
                        _ => layout.size(),
                    },
                },
                _ => Shape::Parameters,
            };
        }
        shapes
    }
}

//! The calls of well-known HALs. What they do is a fact, and no guess.

use super::Meaning::{self, *};
use super::{Name, Signal, is_pin};

/// What calls do, and a line for each list of arguments with the names that take it.
///
/// An argument is `_` (of no consequence), `byte`, `word`, `bytes`, `count`, `opcode` or a unit of
/// time. `...` stands for any arguments. A name may end in `*`. What stands before a dot is a word
/// in the name of the object: `pin` is any pin of the display, and `*` is anything.
const SIGNATURES: [(Meaning, &str); 8] = [
    (Raw, RAW),
    (Command, COMMAND),
    (Delay, DELAY),
    (Pin, PIN),
    (Silent, SILENT),
    (Query, QUERY),
    (OtherDevice, OTHER_DEVICE),
    (Fatal, FATAL),
];

const COMMAND: &str = "_ opcode bytes count: esp_lcd_panel_io_tx_* mipi_dbi_command_buf;
    ...: mipi_dbi_command";
const OTHER_DEVICE: &str = "...: wire.* i2c_write_blocking HAL_I2C_* HAL_UART_*";
const RAW: &str = "byte: spi.transfer spi.Transfer spi.write bcm2835_spi_transfer;
    word: spi.transfer16 spi.write16;
    _ byte: SPI_I2S_SendData SPI_SendData8 LL_SPI_TransmitData8;
    _ _ _ byte: shiftOut;
    bytes: spi.writebytes spi.writebytes2 spi.xfer spi.xfer2;
    bytes _: spi.Tx bus.Tx;
    bytes count: spi.writeBytes bcm2835_spi_writenb;
    _ bytes count: spi_write_blocking wiringPiSPIDataRW HAL_SPI_Transmit_DMA;
    _ bytes count _: HAL_SPI_Transmit;
    _ bytes _ count: spi_write_read_blocking;
    _ bytes _ count _: HAL_SPI_TransmitReceive";
const DELAY: &str = "ms: delay HAL_Delay LL_mDelay mdelay msleep k_msleep pyb.delay sleep_ms
        busy_wait_ms _delay_ms __delay_ms nrf_delay_ms bcm2835_delay time.sleep_ms utime.sleep_ms
        delay.delay_ms timer.after_millis;
    us: delayMicroseconds usleep udelay sleep_us busy_wait_us _delay_us gpioDelay esp_rom_delay_us
        ets_delay_us k_busy_wait nrf_delay_us __delay_us time.sleep_us utime.sleep_us delay.delay_us
        timer.after_micros;
    s: sleep time.sleep utime.sleep thread.sleep;
    ns: time.Sleep delay.delay_ns;
    ticks: vTaskDelay k_sleep OSTimeDly *.sleep_for timer.after";
const PIN: &str = "...: digitalWrite pinMode gpio_put gpio_init gpio_set_dir gpio_set_function
    gpio_set_level gpio_set_direction gpio_set_value gpioWrite bcm2835_gpio_write HAL_GPIO_WritePin
    GPIO_SetBits GPIO_ResetBits GPIO_WriteBit LL_GPIO_SetOutputPin LL_GPIO_ResetOutputPin
    nrf_gpio_pin_set nrf_gpio_pin_clear gpio.output gpio.setup Pin machine.Pin self.pin pin.value
    pin.on pin.off pin.low pin.high pin.init pin.set_low pin.set_high pin.Low pin.High pin.Set
    pin.Configure pin.switch_to_output";
const SILENT: &str = "...: SPI machine.SPI SPISettings spi.begin spi.end spi.beginTransaction
    spi.endTransaction spi.setBitOrder spi.setDataMode spi.setClockDivider spi.setFrequency spi.init
    spi_init spi_set_format spi_bus_initialize spi_bus_add_device SPI_Init SPI_Cmd HAL_SPI_Init
    SPI_I2S_GetFlagStatus GPIO_Init HAL_GPIO_Init gpio_config HAL_Init SysTick_Config RCC_*
    HAL_RCC_* __HAL_* NVIC_* HAL_NVIC_* stdio_init_all wiringPiSetup* bcm2835_init analogWrite
    serial.* ESP_LOG* ESP_ERROR_CHECK ESP_RETURN_ON_* printf printk print puts perror fflush assert
    open close free kfree srand randomSeed yield gc.collect __NOP __nop _nop_ nop __DSB __ISB __DMB
    __sync_synchronize tight_loop_contents sei cli noInterrupts gpio_set_slew_rate
    gpio_set_drive_strength channel_config_set_*";
const QUERY: &str = "...: digitalRead gpio_get HAL_GPIO_ReadPin millis micros HAL_GetTick
    SPI_I2S_ReceiveData mp_obj_* round log2 log10 sqrt pow sin cos fabs constrain divmod sum sorted
    any all str repr hex bin chr float type id callable issubclass strlen strcmp strncmp memcmp ptr
    ptr8 ptr16 ptr32 *.c_str strerror spidev.SpiDev spi_get_dreq
    dma_channel_get_default_config";
const FATAL: &str = "...: abort exit pabort panic Error_Handler unreachable mp_raise_*";

/// What the call does, and its list of arguments.
pub(crate) fn find(name: &Name<'_>, arguments: usize) -> Option<(Meaning, &'static str)> {
    SIGNATURES.iter().find_map(|(meaning, signatures)| {
        let mut all = signatures
            .split(';')
            .filter_map(|it| it.trim().split_once(':'));
        let (list, _) = all.find(|(list, names)| {
            (*list == "..." || list.split(' ').count() == arguments)
                && names.split_whitespace().any(|pattern| fits(pattern, name))
        })?;
        Some((*meaning, list))
    })
}

fn fits(pattern: &str, name: &Name<'_>) -> bool {
    let (object, function) = pattern.split_once('.').unwrap_or(("", pattern));
    let has_name = match function.strip_suffix('*') {
        Some(start) => name.text.starts_with(start),
        None if function == "pin" => is_pin(name.text),
        None => name.text == function,
    };
    has_name
        && match object {
            "" => name.receiver.0.is_empty() || name.receiver.only("std"),
            "*" => !name.receiver.0.is_empty(),
            "pin" => Signal::in_words(&name.receiver).is_some(),
            word => name.receiver.has(word),
        }
}

//! The words by which names are judged, as `Words::has` takes them.

pub(in crate::input::code) const DISPLAY: &str =
    "lcd tft display disp panel screen glass dbi dcs mipi";
pub(in crate::input::code) const COUNT: &str =
    "len length size count cnt num n argc nargs nbytes bytes databytes sz";
pub(in crate::input::code) const PAUSE: &str = "delay wait pause sleep ms millis nap";
pub(in crate::input::code) const VERB: &str = "write writ wr w send tx transmit transfer xfer out put emit \
    push issue rw trx txrx exchange transceive spi+trans";
pub(in crate::input::code) const COMMAND: &str =
    "command cmd cmmd comm com register reg index instruction inst opcode c+8";
pub(super) const DATA: &str = "data dat parameter parameters param params para arg args";
pub(super) const BUS: &str = "spi spim hspi vspi pspi ssp spidev bus shift+out";
/// Other chips. Functions with these names are not run.
pub(super) const OTHER_DEVICE: &str =
    "touch tp xpt stmpe sd sdcard wifi wi+fi i+2 iic twi wire uart eeprom";
pub(super) const LOGGING: &str = "print println printf printk eprintln sprintf snprintf fprintf puts log loge \
    logw logi logd logv logf debug dbg trace info warn warning err error errorf assert check fmt esp+goto";
pub(super) const LOGGERS: &str = "serial log logger console fmt errors";
/// Library functions that only compute.
pub(super) const PURE: &str = "ceil floor round log2 log10 sqrt pow sin cos fabs constrain divmod sum sorted any all \
    str repr hex bin chr float type id callable issubclass strlen strcmp strncmp memcmp ptr ptr8 ptr16 ptr32 c_str strerror";
pub(super) const SET_UP: &str = "init initialize initialise deinitialize begin end config configure configuration setup \
    open close start stop enable disable deinit mode format frequency freq baudrate speed divider \
    order acquire release lock unlock flush busy flag settings class add set cmd";
/// What lies between a driver and its pins.
pub(super) const LOWER_LAYER: &str = "io port hal hardware hw interface iface if mcal ll \
    low+level lowlevel platform peripheral peripherals module mcu";
pub(super) const PERIPHERAL: &str = "rcc nvic fsmc fmc tim timer pwm mcpwm ledc clock clocks clk periph mutex \
    semaphore irq interrupt interrupts wdt watchdog regulator backlight bl blk led stdio msp misc chrdev cdev drm+dev \
    mx system critical";

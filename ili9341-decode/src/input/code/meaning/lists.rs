//! The words by which names are judged, as `Words::has` takes them.

pub(crate) const DISPLAY: &str = "lcd tft display disp panel screen glass dbi dcs mipi";
pub(crate) const COUNT: &str =
    "len length size count cnt num n argc nargs nbytes bytes databytes sz";
pub(crate) const PAUSE: &str = "delay wait pause sleep ms millis nap";
pub(crate) const VERB: &str = "write writ wr w send tx transmit transfer xfer out put emit \
    push issue rw trx txrx exchange transceive spi+trans";
pub(crate) const COMMAND: &str =
    "command cmd cmmd comm com register reg index instruction inst opcode c+8";
pub(crate) const DATA: &str = "data dat parameter parameters param params para arg args";
pub(crate) const BUS: &str = "spi spim hspi vspi pspi ssp spidev bus shift+out";
pub(crate) const PIN: &str = "gpio gpiod pin pins digital";
pub(crate) const LIST: &str = "list table seq sequence commands cmds script batch";
pub(crate) const QUESTION: &str = "get is has millis micros ticks time rand random isinstance \
    hasattr getattr cfg containerof container+of width height to";
pub(crate) const HANDLE: &str = "dev device spi hspi io par dbi dsi ctx context self this handle bus \
    port fd host base channel inst instance obj priv drv driver interface iface di cfg config";
pub(crate) const START: &str = "begin setup start startup main config configure enable prepare \
    probe new create open boot power+on power+up bring+up";
pub(crate) const OTHER_DEVICE: &str =
    "touch tp xpt stmpe sd sdcard wifi wi+fi i+2 iic twi wire uart eeprom axp pmu pmic";
pub(crate) const LOGGING: &str = "print println printf printk eprintln sprintf snprintf fprintf puts log loge \
    logw logi logd logv logf debug dbg trace info warn warning err error errorf assert check fmt esp+goto";
pub(crate) const LOGGERS: &str = "serial log logger console fmt errors";
pub(crate) const SET_UP: &str = "init initialize initialise deinitialize begin end config configure configuration setup \
    open close start stop enable disable deinit mode format frequency freq baudrate speed divider \
    order acquire release lock unlock flush busy flag settings class add set cmd";
/// What lies between a driver and its pins.
pub(crate) const LOWER_LAYER: &str = "io port hal hardware hw interface iface if mcal ll \
    low+level lowlevel platform peripheral peripherals module mcu";
pub(crate) const PERIPHERAL: &str = "rcc nvic fsmc fmc tim timer pwm mcpwm ledc clock clocks clk periph mutex \
    semaphore irq interrupt interrupts wdt watchdog regulator backlight bl blk led stdio msp misc chrdev cdev drm+dev \
    mx system critical";

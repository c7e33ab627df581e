//! A memory card in RAM, and a BMP file to put on it.

use std::{
    cell::RefCell,
    io::{self, Cursor, Write},
    vec,
    vec::Vec,
};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_sdmmc::{Block, BlockCount, BlockDevice, BlockIdx};
use fatfs::{FatType, FileSystem, FormatVolumeOptions, FsOptions};

/// 8 MiB, enough for the 4,085 clusters that make a volume FAT16.
const VOLUME_BLOCKS: u32 = 16_384;

/// A card with one FAT16 partition.
#[derive(Debug)]
pub struct Card(RefCell<Cursor<Vec<u8>>>);

impl Card {
    /// A newly formatted card that holds one file.
    ///
    /// # Errors
    ///
    /// If FAT has no such name or no room.
    pub fn with_file(name: &str, contents: &[u8]) -> io::Result<Self> {
        let mut bytes = vec![0; (1 + VOLUME_BLOCKS as usize) * Block::LEN];
        let (boot_record, volume) = bytes.split_at_mut(Block::LEN);
        write_partition_table(boot_record);

        let options = FormatVolumeOptions::new()
            .fat_type(FatType::Fat16)
            .bytes_per_cluster(1024);
        fatfs::format_volume(Cursor::new(&mut *volume), options)?;
        let files = FileSystem::new(Cursor::new(volume), FsOptions::new())?;
        files.root_dir().create_file(name)?.write_all(contents)?;
        files.unmount()?;
        Ok(Self(RefCell::new(Cursor::new(bytes))))
    }

    fn at(&self, block: BlockIdx) -> std::cell::RefMut<'_, Cursor<Vec<u8>>> {
        let mut cursor = self.0.borrow_mut();
        cursor.set_position(block.into_bytes());
        cursor
    }
}

/// One FAT16 partition, from the next block on.
fn write_partition_table(boot_record: &mut [u8]) {
    const FAT16_LBA: u8 = 0x0E;
    let entry = &mut boot_record[446..462];
    entry[4] = FAT16_LBA;
    entry[8..12].copy_from_slice(&1_u32.to_le_bytes());
    entry[12..].copy_from_slice(&VOLUME_BLOCKS.to_le_bytes());
    boot_record[510..].copy_from_slice(&[0x55, 0xAA]);
}

impl BlockDevice for Card {
    type Error = io::Error;

    fn read(&self, blocks: &mut [Block], first: BlockIdx) -> io::Result<()> {
        let mut cursor = self.at(first);
        blocks
            .iter_mut()
            .try_for_each(|block| io::Read::read_exact(&mut *cursor, &mut block.contents))
    }

    fn write(&self, blocks: &[Block], first: BlockIdx) -> io::Result<()> {
        let mut cursor = self.at(first);
        blocks
            .iter()
            .try_for_each(|block| cursor.write_all(&block.contents))
    }

    fn num_blocks(&self) -> io::Result<BlockCount> {
        Ok(BlockCount(1 + VOLUME_BLOCKS))
    }
}

/// A 24-bit BMP file in the usual form, bottom row first.
pub fn bmp_file(size: Size, color_at: impl Fn(Point) -> Rgb888) -> Vec<u8> {
    const PIXELS_AT: u32 = 54;
    const INFO_HEADER_LEN: u32 = 40;
    const ONE_PLANE_OF_24_BITS: u32 = 1 | 24 << 16;
    let stride = (size.width * 3).next_multiple_of(4);
    let file_header = [PIXELS_AT + stride * size.height, 0, PIXELS_AT];
    let info_header = [
        INFO_HEADER_LEN,
        size.width,
        size.height,
        ONE_PLANE_OF_24_BITS,
    ];

    let mut file = b"BM".to_vec();
    file.extend(
        file_header
            .into_iter()
            .chain(info_header)
            .flat_map(u32::to_le_bytes),
    );
    file.resize(PIXELS_AT as usize, 0);
    for y in (0..size.height as i32).rev() {
        let end = file.len() + stride as usize;
        let row = (0..size.width as i32).map(|x| color_at(Point::new(x, y)));
        file.extend(row.flat_map(|color| [color.b(), color.g(), color.r()]));
        file.resize(end, 0);
    }
    file
}

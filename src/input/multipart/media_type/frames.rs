//! MP3 and AAC have only 11 or 12 bits for a signature, so a frame must lead to the next one.

type Length = fn(&[u8]) -> Option<usize>;

pub(super) fn is_mpeg(bytes: &[u8]) -> bool {
    has_frames(bytes, mpeg_frame)
}

pub(super) fn is_aac(bytes: &[u8]) -> bool {
    has_frames(bytes, aac_frame)
}

/// The type of three frames in a row, of which the first starts within `skip` bytes.
pub(super) fn find(bytes: &[u8], skip: usize) -> Option<&'static str> {
    let is_run = |at: usize, length: Length| {
        let next = |at: usize, _| Some(at + length(bytes.get(at..)?).filter(|it| *it > 0)?);
        (0..3).try_fold(at, next).is_some()
    };
    memchr::memchr_iter(0xff, &bytes[..bytes.len().min(skip + 1)]).find_map(|at| {
        is_run(at, mpeg_frame)
            .then_some("audio/mpeg")
            .or(is_run(at, aac_frame).then_some("audio/aac"))
    })
}

/// The first frame is followed by another, by a tag, by padding or by the end of the file.
fn has_frames(bytes: &[u8], length: Length) -> bool {
    length(bytes).is_some_and(|first| {
        let next = bytes.get(first..).unwrap_or_default();
        length(next).is_some() || matches!(next, [] | [0, 0, ..] | [b'T', b'A', b'G', ..])
    })
}

/// The length of a frame of MPEG audio, in layer 2 or 3.
fn mpeg_frame(bytes: &[u8]) -> Option<usize> {
    const LAYER_2: [usize; 15] =
        [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384];
    const LAYER_3: [usize; 15] = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
    const LOW_RATES: [usize; 15] = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
    let &[0xff, kind @ 0xe0..=0xff, rates, ..] = bytes else { return None };
    let (kilobits, factor) = match (kind >> 3 & 3, kind >> 1 & 3) {
        (3, 2) => (LAYER_2, 144_000),
        (3, 1) => (LAYER_3, 144_000),
        (2, 2) | (0, 1) => (LOW_RATES, 288_000),
        (2, 1) => (LOW_RATES, 144_000),
        _ => return None,
    };
    let hertz = [44_100, 48_000, 32_000].get(usize::from(rates >> 2 & 3))?;
    // A free bit rate gives 0, so that the frame is taken for its own successor.
    let length = factor * kilobits.get(usize::from(rates >> 4))? / hertz;
    Some(if length == 0 { 0 } else { length + usize::from(rates >> 1 & 1) })
}

fn aac_frame(bytes: &[u8]) -> Option<usize> {
    let &[0xff, 0xf0 | 0xf1 | 0xf8 | 0xf9, rate, a, b, c, ..] = bytes else { return None };
    let length = usize::from(a & 3) << 11 | usize::from(b) << 3 | usize::from(c >> 5);
    (rate >> 2 & 15 < 13 && length >= 7).then_some(length)
}

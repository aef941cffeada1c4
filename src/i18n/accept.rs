//! Chooses a language from an `Accept-Language` header (RFC 9110). A lone tag is a short header.

use smallvec::SmallVec;

use super::Catalog;
use super::tag::Tag;

/// The rest of a header is not read, so a huge one is cheap. Browsers send well under this.
const MAX_BYTES: usize = 1024;

#[derive(Clone, Copy)]
struct Range {
    /// `None` for `*`.
    tag: Option<Tag>,
    /// 0 refuses the language.
    weight: f32,
}

impl Range {
    fn parse(text: &str) -> Option<Self> {
        let mut parts = text.split(';').map(str::trim);
        let tag = match parts.next()? {
            "*" => None,
            tag => Some(Tag::parse(tag)?),
        };
        let mut parameters = parts.filter_map(|parameter| parameter.split_once('='));
        let weight = match parameters.find(|(name, _)| name.trim().eq_ignore_ascii_case("q")) {
            Some((_, weight)) => weight.trim().parse().ok().filter(|q| (0.0..=1.0).contains(q))?,
            None => 1.0,
        };
        Some(Self { tag, weight })
    }
}

/// The ranges that stand whole within [`MAX_BYTES`].
fn ranges(header: &str) -> impl Iterator<Item = Range> {
    let end = match header.as_bytes().get(..=MAX_BYTES) {
        Some(head) => head.iter().rposition(|byte| *byte == b',').unwrap_or(0),
        None => header.len(),
    };
    header[..end].split(',').filter_map(Range::parse)
}

impl Catalog {
    /// The index of the language that answers `header`.
    pub(super) fn choose(&self, header: &str) -> usize {
        let mut ranges: SmallVec<[Range; 8]> = ranges(header).collect();
        // Stable, so that the first of equal weights wins.
        ranges.sort_by(|a, b| b.weight.total_cmp(&a.weight));
        let (wanted, refused) = ranges.split_at(ranges.partition_point(|it| it.weight > 0.0));
        let allowed = |tag| !refused.iter().filter_map(|it| it.tag).any(|it| it.covers(tag));
        let answer = |range: &Range| match range.tag {
            Some(tag) => self.nearest(tag, |found| found.is(tag) || allowed(found)),
            None => {
                let mut all = [self.default].into_iter().chain(0..self.languages.len());
                all.find(|index| allowed(self.languages[*index].tag))
            }
        };
        wanted.iter().find_map(answer).unwrap_or(self.default)
    }

    /// `wanted` itself, else its nearest parent, else the same language for another region.
    pub(super) fn nearest(&self, wanted: Tag, allowed: impl Fn(Tag) -> bool) -> Option<usize> {
        let is_allowed = |index: &usize| allowed(self.languages[*index].tag);
        self.lineage(wanted).into_iter().find(is_allowed).or_else(|| {
            let all = 0..self.languages.len();
            all.filter(is_allowed).find(|index| self.languages[*index].tag.is_akin(wanted))
        })
    }

    /// The indices of `tag` and of its parents that are here, nearest first.
    pub(super) fn lineage(&self, tag: Tag) -> SmallVec<[usize; 4]> {
        let tag_at = |index: &usize| self.languages[*index].tag;
        let mut lineage: SmallVec<_> =
            (0..self.languages.len()).filter(|index| tag_at(index).serves(tag)).collect();
        lineage.sort_by_key(|index| core::cmp::Reverse(tag_at(index).precision()));
        lineage
    }
}

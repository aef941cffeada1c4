//! Chooses a language from an `Accept-Language` header (RFC 9110). A lone tag is a short header.

use alloc::vec::Vec;
use core::cmp::Reverse;

use smallvec::SmallVec;

use super::Catalog;
use super::language::{Family, Language};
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

/// Whether a range may have the weight 0. Browsers send no such header.
fn may_refuse(header: &[u8]) -> bool {
    let mut rest = header;
    while let Some(at) = rest.iter().position(|it| *it == b'=') {
        rest = match &rest[at + 1..] {
            [b'0', b'.', b'1'..=b'9', rest @ ..] if matches!(rest, [] | [b',', ..]) => rest,
            _ => return true,
        };
    }
    false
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
    #[inline]
    pub(super) fn choose(&self, header: &str) -> usize {
        // What `language` has given comes back for each failure of a response.
        let given = self.languages.iter().position(|it| core::ptr::eq(it.name.as_str(), header));
        given.or_else(|| self.first_choice(header)).unwrap_or_else(|| self.weigh(header))
    }

    /// The answer to a first range of full weight, where no other range can change it.
    #[inline(never)]
    fn first_choice(&self, header: &str) -> Option<usize> {
        if header.is_empty() {
            return Some(self.default);
        }
        let first = &header[..header
            .bytes()
            .take(32)
            .take_while(|it| it.is_ascii_alphabetic() || *it == b'-')
            .count()];
        let rest = &header.as_bytes()[first.len()..];
        if !matches!(rest, [] | [b',', ..]) || header.len() > MAX_BYTES || may_refuse(rest) {
            return None;
        }
        self.sole_form(first.as_bytes()).or_else(|| self.nearest(Tag::parse(first)?, |_| true))
    }

    /// The answer to a tag such as `de-CH`, if `de` is all that the catalog has of that language.
    /// Parsing the tag takes several times as long.
    fn sole_form(&self, tag: &[u8]) -> Option<usize> {
        let (&[a, b] | &[a, b, b'-', ..]) = tag else { return None };
        let is_form = |it: &Language| it.name.as_bytes().starts_with(&[a, b]);
        let index = self.languages.iter().position(is_form)?;
        let (first, others) = self.languages[index..].split_first()?;
        // A bare `zh` stands for one script.
        (first.name.len() == 2 && first.name != "zh" && !others.iter().any(is_form))
            .then_some(index)
    }

    fn weigh(&self, header: &str) -> usize {
        let mut ranges: SmallVec<[Range; 8]> = ranges(header).collect();
        // Stable, so that the first of equal weights wins.
        ranges.sort_by(|a, b| b.weight.total_cmp(&a.weight));
        let below = |weight| &ranges[ranges.partition_point(|it| it.weight >= weight)..];
        let (wanted, refused) = ranges.split_at(ranges.partition_point(|it| it.weight > 0.0));
        let covered =
            |ranges: &[Range], tag| ranges.iter().filter_map(|it| it.tag).any(|it| it.covers(tag));
        let answer = |range: &Range| {
            let Some(tag) = range.tag else {
                // A language that is listed has a weight of its own.
                let mut all = [self.default].into_iter().chain(0..self.languages.len());
                return all.find(|index| !covered(below(range.weight), self.languages[*index].tag));
            };
            self.nearest(tag, |found| found.is(tag) || !covered(refused, found))
        };
        wanted.iter().find_map(answer).unwrap_or(self.default)
    }

    /// `wanted` itself, else its nearest parent, else the same language for another region.
    pub(super) fn nearest(&self, wanted: Tag, allowed: impl Fn(Tag) -> bool) -> Option<usize> {
        let mut best = None;
        for (index, Language { tag, .. }) in self.languages.iter().enumerate() {
            if tag.is_akin(&wanted) && allowed(*tag) {
                let rank = match tag.serves(wanted) {
                    true => Ok(Reverse(tag.precision())),
                    false => Err(tag.distance(wanted)),
                };
                best = best.filter(|(best, _)| *best <= rank).or(Some((rank, index)));
            }
        }
        best.map(|(_, index)| index)
    }

    #[inline]
    pub(super) fn family<'a>(&self, language: &'a Language) -> &'a Family {
        language.family.get_or_init(|| {
            let tag_at = |index: &usize| self.languages[*index].tag;
            let (tag, all) = (language.tag, 0..self.languages.len());
            let mut kin: Vec<_> =
                all.filter(|it| tag_at(it).mixes_with(tag) && !tag_at(it).serves(tag)).collect();
            kin.sort_by_key(|index| tag_at(index).distance(tag));
            Family { lineage: self.lineage(tag), kin, because: Default::default() }
        })
    }

    /// The indices of `tag` and of its parents that are here, nearest first.
    pub(super) fn lineage(&self, tag: Tag) -> SmallVec<[usize; 4]> {
        let tag_at = |index: &usize| self.languages[*index].tag;
        let mut lineage: SmallVec<_> =
            (0..self.languages.len()).filter(|index| tag_at(index).serves(tag)).collect();
        lineage.sort_by_key(|index| Reverse(tag_at(index).precision()));
        lineage
    }
}

use sguard::{Guard, is};

use crate::support::*;

/// Checks a rule and its `is` function on each text, against a `reason` or `ok`.
macro_rules! judge {
    ($rule:ident $(($schemes:expr))?: $($reason:ident => $texts:expr;)+) => {
        let reason_of = |text: &str| {
            let result = Guard::that(text, "v").$rule($($schemes)?).ensure();
            assert_eq!(is::$rule(text, $($schemes)?), result.is_ok());
            let Err(error) = result else { return "ok".to_owned() };
            assert_eq!(error.first().code(), stringify!($rule));
            let reason = error.first().param("reason").unwrap().to_string();
            assert_eq!(error.first().message().ends_with(')'), reason != "bad_format", "{error}");
            reason
        };
        assert_eq!(reason_of(""), "empty");
        $(for text in $texts {
            assert_eq!(reason_of(&text), stringify!($reason), "{text:?}");
            if stringify!($reason) == "ok" {
                for padded in [format!(" {text}"), format!("{text}\n")] {
                    assert_eq!(reason_of(&padded), "whitespace", "{padded:?}");
                }
            }
        })+
    };
}

fn a(count: usize) -> String {
    "a".repeat(count)
}

/// A host name of `length` bytes.
fn name(length: usize) -> String {
    format!("{0}.{0}.{0}.{1}", a(60), a(length - 183))
}

#[test]
#[cfg(feature = "email")]
fn email() {
    judge! { email:
        ok => ["Ada@Example.COM", "юзер@пример.рф", "a.b+c@x-y.example", "a@xn--p1ai.co1", "é@l·l.cat", "a@中1.com"];
        ok => [format!("{}@{}", a(64), name(189)), format!("{}@b.co", "é".repeat(32)), format!("{}é@{}", a(62), name(189))];
        too_long => [format!("{}@b.co", a(65)), format!("{}@{}", a(64), name(190)), format!("{}@é.{}", a(64), name(185)), format!("{} ", a(300))];
        whitespace => ["a b@c.de", "a@b.c\u{a0}m"];
        missing_at => ["ada.example.com"];
        bad_character => ["a\u{200b}@b.co", "a@b\u{ad}c.de", "a\0@b.co", "a\u{3164}@b.co", "\u{e000}@b.co"];
        bad_local_part => ["@b.co", ".a@b.co", "a.@b.co", "a..b@c.de", "\"a\"@b.co", "a@b@c.de", "\u{301}a@b.co"];
        bad_domain => ["a@", "a@b", "a@b.", "a@.b", "a@b..c", "a@b.12", "a@b.c-2", "a@[1.2.3.4]", "a@-b.co", "a@b_c.de", "a@☃.net", "a@xn--0.de", "a@ab--c.de"];
        bad_domain => [format!("a@{}.co", a(64))];
        bad_domain => ["a@example™.com", "a@①.com", "a@example。com", "a@ｅxample.com", "a@\u{212a}.com", "a@ﬁ.com"];
        bad_domain => ["a@a·b.com", "a@ب\u{640}ب.com", "a@a\u{375}b.com", "a@a・b.com", "a@xn--ab-0ea.com", "a@a\u{20d7}.com"];
        ok => ["a@BÜCHER.de", "a@ПРИМЕР.РФ", "a@straße.de", "a@ΟΔΟΣ.gr", "a@οδός.gr", "a@ア・イ.jp", "a@İstanbul.tr"];
    }
    assert_eq!(
        error(Guard::that("ada@example.org ", "").email()).first().message(),
        "must be a valid email address (it contains stray white space)"
    );
}

#[test]
#[cfg(feature = "email")]
fn the_limit_of_an_address_holds_for_its_ascii_form_too() {
    // `é` is two bytes as typed, and the seven of `xn--9ca` as sent.
    let address = |length: usize| format!("{}@é.{}", a(10), name(length - 19));
    assert!(is::email(&address(254)) && !is::email(&address(255)));
}

#[test]
fn a_little_white_space_is_a_slip_and_much_is_too_long() {
    let reason = |text: String| params(Guard::that(&text, "").ipv4()).replace("ipv4 reason=", "");
    let padded = |spaces: usize| reason(format!("255.255.255.255{}", " ".repeat(spaces)));
    assert_eq!([padded(16), padded(17), padded(18)], ["whitespace", "too_long", "too_long"]);
    assert_eq!([reason(a(15)), reason(format!("{} a", a(14)))], ["bad_format", "too_long"]);
}

#[test]
fn html_email() {
    judge! { html_email:
        ok => ["a@b", ".a..b.@c.12", &format!("{}@{}", a(300), a(63))];
        missing_at => ["ab"];
        bad_local_part => ["@b", "é@b", "a(b@c"];
        bad_domain => ["a@", "a@b.", "a@-b", "a@é", "a@b@c", &format!("a@{}", a(64))];
    }
}

#[test]
#[cfg(feature = "url")]
fn url() {
    judge! { url:
        ok => ["HTTPS://EXAMPLE.ORG", "http://a:65535/b?c#d", "ftp://u:p@[::1]/", "http://пример.рф/я", "http://1.2.3.4", "http://a_b?c"];
        missing_scheme => ["example.org", "//example.org", "example.org:8080", "1a://b"];
        bad_scheme => ["javascript:alert(1)", "ws://a"];
        whitespace => ["http://a/b c", "http://a\t.b", "http://a/\u{a0}"];
        bad_character => ["http://a\\b", "http://a/b\\c", "http://a/\u{7f}"];
        bad_format => ["https:/example.org/a.png", "https:example.org"];
        bad_host => ["https://", "https:///a", "http://a:65536", "http://a:b", "http://1.2.3.256", "http://xn--a", "http://u@/", "http://?a"];
        bad_host => ["https://www.example,org", "http://example..org", "http://.", "http://.a", "http://-a.b", "https://https://example.org"];
        bad_host => ["http://a\u{200b}b.org", "http://a\u{ad}b.org", "http://a。org", "http://ａ.org", "http://%61.org", "http://a*b.org"];
        bad_host => ["http://12345", "http://010.0.0.1", "http://0x7f.1", "http://1.2.3", "http://1.2.3.4.", "http://①.2.3.4"];
        bad_host => [format!("http://{}.org", a(64)), format!("http://{}.{}", name(240), a(13)), format!("http://{}", "é".repeat(1_000_000))];
        ok => ["http://_a.b_c.org", "http://localhost", "http://example.org./", "http://r3---sn.example.org", "http://BÜCHER.de", "http://☃.net"];
    }
    judge! { url_with_schemes(&["mailto", "WSS", "file", "git+ssh"]):
        ok => ["mailto:ada@example.org", "wss://a", "file:///etc/hosts", "file://localhost/a", "git+ssh://git@a/b"];
        ok => ["git+ssh:/cb", "git+ssh:///db?host=/run/pg", "git+ssh://%2Frun/db", "git+ssh://?a=1"];
        bad_scheme => ["https://a"];
        bad_format => ["mailto:", "wss:a", "file:a"];
        bad_host => ["git+ssh://", "wss://a..b", "file://a,b/c", "git+ssh://a:b", "git+ssh://@//@a", "git+ssh://@", "file://", "file://a:1/b"];
    }
    let chain = Guard::that("x:y", "").url_with_schemes(&["a", "b"]);
    assert_eq!(params(chain), "url_with_schemes reason=bad_scheme schemes=a, b");
}

#[cfg(feature = "url")]
proptest::proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn a_url_passes_if_the_parser_accepts_it_and_keeps_its_host(
        text in "(http|https|FTP)://(u:?@)?(([aZ0-]{0,4}|xn--[a1]{1,3}|0x1?|é|a{63,64})[.]?){1,3}(:(|0|080|65535|65536|9{6}|a))?([/?#][a/%:@.é\\[]{0,5})?",
    ) {
        let kept = url::Url::parse(&text).is_ok_and(|url| {
            let written = text.split(['/', '?', '#']).nth(2).unwrap().rsplit('@').next().unwrap();
            let written = written.split(':').next().unwrap();
            match url.host().unwrap() {
                url::Host::Domain(name) => {
                    let (sent, read) = (name.strip_suffix('.').unwrap_or(name), idna::domain_to_unicode(name).0);
                    sent.split('.').all(|label| (1..=63).contains(&label.len()))
                        && read.split('.').all(|label| !label.starts_with('-') && !label.ends_with('-'))
                        && !written.is_empty()
                        && !text.contains(&format!("{written}://"))
                }
                address => address.to_string() == written,
            }
        });
        proptest::prop_assert_eq!(is::url(&text), kept);
    }
}

#[test]
fn phone() {
    judge! { phone:
        ok => ["(030) 123-4567 ext. 9", "+49\u{a0}30\u{202f}1234567", "(+49) 30/12.34", "12345", "+123456789012345X12", "[(0)30] 1234 EXT9"];
        bad_format => ["+0711000000", "(+0) 711000000", "+ (0)711000000"];
        too_short => ["1", "1234 x56"];
        too_long => ["1234567890123456"];
        whitespace => ["123\t456", "123456 "];
        bad_character => ["++49301234", "49+301234", "1-800-FLOWERS", "12345x", "12345 ext.", "١٢٣٤٥٦"];
        bad_brackets => ["(030 12345", "030) 12345", "(030] 12345", "(((((12345)))))"];
    }
    judge! { e164:
        ok => ["+123456", "+123456789012345"];
        missing_plus => ["4930123456"];
        too_short => ["+12345"];
        too_long => ["+1234567890123456"];
        bad_format => ["+0123456"];
        bad_character => ["+49-301234"];
        whitespace => ["+49 301234"];
    }
}

#[test]
fn credit_card() {
    judge! { credit_card:
        ok => ["4111 1111 1111 1111", "5555-5555-5555-4444", "378282246310005", "100000000008", "1000000000000000009"];
        too_short => ["10000000009"];
        too_long => ["10000000000000000008"];
        bad_checksum => ["4111111111111112", "0000 0000 0000 0000"];
        bad_format => ["-4111111111111111", "4111111111111111-"];
        bad_character => ["4111.1111.1111.1111", "４111111111111111"];
    }
    assert_hides(Guard::that("4111111111111112", "").length(..4).bail().credit_card(), "4111");
}

#[test]
fn addresses_and_names() {
    judge! { ip:
        ok => ["1.2.3.4", "::1", "ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255"];
        bad_format => ["fe80::1%eth0", "10.0.0.0/8", "01.2.3.4"];
        too_long => [a(46)];
    }
    judge! { ipv4: ok => ["255.255.255.255"]; bad_format => ["::1"]; }
    judge! { ipv6: ok => ["::"]; bad_format => ["1.2.3.4"]; }
    judge! { hostname:
        ok => ["a", "3com.Example-1.org", &a(63), &format!("{}.{}", name(240), a(12))];
        too_long => [a(64), format!("{}.{}", name(240), a(13))];
        bad_format => ["a.", ".a", "a..b", "-a", "a-", "999.999.999.999", "1.2.3.4", "a.1", "0x7f"];
        bad_character => ["a_b", "é"];
    }
    judge! { uuid:
        ok => ["00000000-0000-0000-0000-000000000000", "A987fbc9-4bed-f078-cf07-9141ba07c9f3"];
        too_long => ["{a987fbc9-4bed-3078-cf07-9141ba07c9f3}"];
        too_short => ["a987fbc94bed3078cf079141ba07c9f3"];
        bad_format => ["a987fbc9-4bed-3078-cf0709141ba07c9f3"];
        bad_character => ["g987fbc9-4bed-3078-cf07-9141ba07c9f3"];
    }
}

#[test]
fn dates_and_times() {
    judge! { date:
        ok => ["2024-02-29", "2000-02-29", "0000-01-31", "2023-04-30", "2023-02-28"];
        bad_date => ["2023-02-29", "1900-02-29", "2024-02-30", "2023-04-31", "2023-13-01", "2023-00-01", "2023-01-00", "2023-01-32"];
        bad_format => ["2023-1-01", "20230101", "2023-01-011", "2023-01-0১", "+023-01-01"];
    }
    judge! { time:
        ok => ["00:00:00z", "23:59:60Z", "15:59:60-08:00", "01:29:60.5+01:30", "23:59:59.123456789012+23:59"];
        bad_time => ["24:00:00Z", "00:60:00Z", "23:59:61Z", "23:58:60Z", "23:59:60+01:00", "00:00:00+24:00"];
        missing_offset => ["08:30:00", "08:30:00.5"];
        bad_format => ["08:30Z", "08:30:00.Z", "08:30:00+0100", "08:30:00ZZ", "08:30:0001:00"];
    }
    judge! { date_time:
        ok => ["1998-12-31t23:59:60z"];
        whitespace => ["1998-12-31 23:59:59Z"];
        missing_offset => ["1998-12-31T23:59:59"];
        bad_date => ["1998-02-30T00:00:00Z"];
        bad_format => ["1998-12-31"];
    }
}

#[test]
fn times_as_browsers_send_them() {
    judge! { local_time:
        ok => ["09:30", "23:59:59", "00:00:00.125"];
        bad_time => ["24:00", "09:60", "23:59:60"];
        bad_format => ["9:30", "09:30Z", "09:30:00+01:00", "09:30:", "09:30.5"];
    }
    judge! { local_date_time:
        ok => ["2030-03-04T11:00", "2030-03-04T11:00:30.5"];
        bad_date => ["2030-02-30T11:00"];
        bad_format => ["2030-03-04", "2030-03-04T11:00Z"];
    }
}

#[test]
#[cfg(all(feature = "email", feature = "url"))]
fn a_domain_may_be_decomposed() {
    for domain in [
        "cafe\u{301}.com",
        "CAFE\u{301}.com",
        "\u{1112}\u{1161}\u{11ab}.kr",
        "か\u{3099}.jp",
        "a\u{302}\u{323}.vn",
    ] {
        assert!(
            sguard::is::email(&format!("user@{domain}"))
                && sguard::is::url(&format!("https://{domain}/")),
            "{domain}"
        );
    }
}

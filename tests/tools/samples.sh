#!/usr/bin/env bash
# Makes a small file of each common type in the folder $1, with the programs that `.ci/run` installs.
set -euo pipefail
mkdir -p "$1/work" && cd "$1"

ff() { ffmpeg -nostdin -loglevel error -y "$@"; }
picture=(-f lavfi -i testsrc=size=176x144:rate=25:duration=0.2)
sound=(-f lavfi -i sine=duration=0.5:sample_rate=48000)

for type in jpg png gif webp tiff bmp ico jp2 jxl; do ff "${picture[@]}" -frames:v 1 "picture.$type"; done
ff "${picture[@]}" picture.apng
heif-enc -o picture.heic picture.png >/dev/null
heif-enc --avif -o picture.avif picture.png >/dev/null

for type in mp3 aac m4a flac wav ogg opus aiff wma ac3 mka; do ff "${sound[@]}" "sound.$type"; done
ff "${sound[@]}" -id3v2_version 0 -write_xing 0 untagged.mp3
ff "${sound[@]}" -id3v2_version 0 -ar 8000 low.mp3
ff "${sound[@]}" -write_id3v2 1 -metadata title=Tagged tagged.aac
ff "${sound[@]}" -f mp4 -brand mp42 recorded.m4a
ff "${sound[@]}" -f webm sound.weba

for type in mp4 m4v mov webm mkv avi mpg ts wmv flv ogv; do ff "${picture[@]}" "${sound[@]}" "film.$type"; done
for type in 3gp 3g2; do ff "${picture[@]}" "${sound[@]}" -c:a aac "film.$type"; done
ff "${picture[@]}" -live 1 live.webm
ff "${picture[@]}" -movflags frag_keyframe+empty_moov -brand iso9 fragments.mp4

printf 'Dear reader,\nthis is a letter.\n' >letter.txt
printf 'BMI,weight\n22,70\n' >work/table.csv
cat >work/slides.fodp <<'END'
<?xml version="1.0"?>
<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
  xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0" office:version="1.2"
  office:mimetype="application/vnd.oasis.opendocument.presentation">
<office:body><office:presentation><draw:page/></office:presentation></office:body></office:document>
END
office() { soffice "-env:UserInstallation=file://$PWD/work/profile" --headless --convert-to "$@" &>/dev/null; }
for type in doc docx docm odt rtf pdf epub html; do office "$type" letter.txt; done
for type in xls xlsx 'xlsm:Calc MS Excel 2007 VBA XML' ods csv; do office "$type" work/table.csv; done
for type in ppt pptx odp svg; do office "$type" work/slides.fodp; done
msibuild setup.msi -s Setup

zip -q archive.zip letter.txt picture.png
fastjar cf archive.jar letter.txt
7z a archive.7z letter.txt >/dev/null
for format in gnu pax v7; do tar --format "$format" -cf "$format.tar" letter.txt; done
gzip -c letter.txt >archive.gz
bzip2 -c letter.txt >archive.bz2
xz -c letter.txt >archive.xz
zstd -qc letter.txt >archive.zst

cp /usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf font.ttf
sfnt2woff font.ttf
woff2_compress font.ttf >/dev/null 2>&1

python3 - <<'END'
import json, sqlite3, xml.etree.ElementTree as xml
json.dump({"name": "WEBP"}, open("data.json", "w"))
for encoding in "utf-8", "utf-16":
    xml.ElementTree(xml.Element("order")).write(f"{encoding}.xml", encoding, xml_declaration=True)
sqlite3.connect("data.sqlite").execute("CREATE TABLE orders (id)")
END
rm -r work

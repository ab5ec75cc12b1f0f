#!/bin/bash
# Has LibreOffice write tests/fixtures/formats/couplings.{xlsx,xls,ods}, so that the workbook
# readers are tested on a real program's files. Needs `soffice`.
set -euo pipefail

fixtures=$(cd "$(dirname "$0")/../tests/fixtures/formats" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Each cell takes its content, then any further attributes.
text() { echo "<t:table-cell o:value-type=\"string\" ${2-}><x:p>$1</x:p></t:table-cell>"; }
number() { echo "<t:table-cell o:value-type=\"float\" o:value=\"$1\" ${2-}/>"; }
raised() { echo "<x:span x:style-name=\"raised\">$1</x:span>"; }
lowered() { echo "<x:span x:style-name=\"lowered\">$1</x:span>"; }
merged() { echo "t:number-rows-spanned=\"$1\" t:number-columns-spanned=\"$2\""; }
row() { echo "<t:table-row>$*</t:table-row>"; }
empty='<t:table-cell/>'
covered='<t:covered-table-cell/>'
hundredths='t:style-name="hundredths"'
urn=urn:oasis:names:tc:opendocument:xmlns

cat > "$work/couplings.fods" <<EOF
<?xml version="1.0" encoding="UTF-8"?>
<office:document xmlns:office="$urn:office:1.0" xmlns:o="$urn:office:1.0" xmlns:t="$urn:table:1.0"
  xmlns:x="$urn:text:1.0" xmlns:s="$urn:style:1.0" xmlns:n="$urn:datastyle:1.0"
  office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
<o:automatic-styles>
  <n:number-style s:name="N1"><n:number n:decimal-places="2" n:min-decimal-places="2" n:min-integer-digits="1"/></n:number-style>
  <n:date-style s:name="N2"><n:month n:textual="true"/><n:text>-</n:text><n:year/></n:date-style>
  <s:style s:name="hundredths" s:family="table-cell" s:data-style-name="N1"/>
  <s:style s:name="date" s:family="table-cell" s:data-style-name="N2"/>
  <s:style s:name="raised" s:family="text"><s:text-properties s:text-position="super 58%"/></s:style>
  <s:style s:name="lowered" s:family="text"><s:text-properties s:text-position="sub 58%"/></s:style>
</o:automatic-styles>
<o:body><o:spreadsheet>
<t:table t:name="Sprzęgła">
  $(row "$(text 'Dane techniczne' "$(merged 1 5)")" "$covered" "$covered" "$covered" "$covered")
  $(row "$(text Rozmiar "$(merged 2 1)")" "$(text 'Moment [Nm]' "$(merged 1 2)")" "$covered" \
    "$(text 'Masa [kg]' "$(merged 2 1)")" "$(text "J [10$(raised -3) kgm$(raised 2)]" "$(merged 2 1)")")
  $(row "$covered" "$(text "T$(lowered KN)")" "$(text "T$(lowered Kmax)")" "$covered" "$covered")
  $(row "$(text 19/24)" "$(number 10)" "$(number 20)" "$(number 0.30000000000000004 "$hundredths")" "$(number 0.085)")
  $(row "$(text 24/28)" "$(text "480$(raised '2)')")" "$(number 1587)" "$(number 1.125)" "$(text 0,2)")
  <t:table-row t:visibility="collapse">$(text 28/38) $(number 95) $(number 190) $(number 2 "$hundredths") $(number 0.4)</t:table-row>
  $(row '<t:table-cell t:style-name="date" o:value-type="date" o:date-value="2024-12-01"/>' \
    "$(number 190)" "$(number 380)" "$(number 3.5)" "$(number 0.9)")
  $(row "$(text "$(raised '2)') piasta stalowa")")
</t:table>
<t:table t:name="Piasty">
  <t:table-column t:number-columns-repeated="6"/><t:table-column t:visibility="collapse"/>
  $(row "$(text Typ)" "$(text 'a [mm]')" "$(text 'b [mm]')" "$empty" "$(text Typ)" "$(text 'L [mm]')" "$(text 'E [mm]')")
  $(row "$(text A)" "$(number 8 "$(merged 2 2)")" "$covered" "$empty" "$(text D)" "$(number 66)" "$(number 16)")
  $(row "$(text B)" "$covered" "$covered" "$empty" "$(text E)" "$(number 78)" "$(number 18)")
  $(row "$(text C)" "$empty" "$(number 9)")
</t:table>
</o:spreadsheet></o:body>
</office:document>
EOF

for format in xlsx xls ods; do
    soffice --headless "-env:UserInstallation=file://$work/profile" \
        --convert-to "$format" --outdir "$fixtures" "$work/couplings.fods"
done

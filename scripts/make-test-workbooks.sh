#!/bin/bash
# Has LibreOffice write tests/fixtures/formats/{couplings,shown}.{xlsx,xls,ods}, so that the
# workbook readers are tested on a real program's files. Needs `soffice`.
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

# Cells that show something else than they store.
span() { echo "<x:span x:style-name=\"$1\">$2</x:span>"; }
styled() { row "$(text "$1")" "$(number "$2" "t:style-name=\"$1\"")"; }
digits() { echo "<n:number n:decimal-places=\"$1\" n:min-decimal-places=\"$1\" n:min-integer-digits=\"$2\" ${3-}/>"; }
shows() { echo "<n:number-style s:name=\"N$1\">$2</n:number-style><s:style s:name=\"$1\" s:family=\"table-cell\" s:data-style-name=\"N$1\"/>"; }
when() { echo "<s:map s:condition=\"value()$1\" s:apply-style-name=\"N$2\"/>"; }
font() { echo "<s:style s:name=\"$1\" s:family=\"$2\"><s:text-properties $3/></s:style>"; }
thousands='n:display-factor="1000"'
struck='s:text-line-through-style="solid"'

cat > "$work/shown.fods" <<EOF
<?xml version="1.0" encoding="UTF-8"?>
<office:document xmlns:office="$urn:office:1.0" xmlns:o="$urn:office:1.0" xmlns:t="$urn:table:1.0"
  xmlns:x="$urn:text:1.0" xmlns:s="$urn:style:1.0" xmlns:n="$urn:datastyle:1.0"
  xmlns:f="$urn:xsl-fo-compatible:1.0" xmlns:of="$urn:of:1.2"
  office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
<o:automatic-styles>
  $(shows scaled "$(digits 0 1 "$thousands")")
  $(shows heavy "$(digits 3 1 "$thousands")<n:text> kg</n:text>")
  $(shows mass "$(digits 0 1)<n:text> g</n:text>$(when '&gt;=1000' heavy)")
  $(shows dash "<n:text>-</n:text>$(when '&gt;0' scaled)$(when '&lt;0' minus)")
  $(shows minus "<n:text>-</n:text>$(digits 0 1)")
  $(shows code "$(digits 0 6)")
  $(shows money "$(digits 2 1)<n:text> €</n:text>")
  $(font old text "$struck") $(font withdrawn table-cell "$struck")
  $(font white text 'f:color="#ffffff"') $(font unseen table-cell 'f:color="#ffffff"')
  $(font symbol text 'f:font-family="Symbol"')
</o:automatic-styles>
<o:body><o:spreadsheet><t:table t:name="Sheet1">
  $(row "$(text Case)" "$(text Cell)")
  $(styled scaled 15000) $(styled mass 1250) $(styled mass 620) $(styled dash 0) $(styled minus 25)
  $(styled code 539) $(styled money 9.9)
  $(row "$(text old)" "$(text "$(span old 40)31")")
  $(row "$(text symbol)" "$(text "8 $(span symbol m)m")")
  $(row "$(text white)" "$(text "$(span white 1)475")")
  $(styled withdrawn 40) $(styled unseen 40)
  $(row "$(text error)" '<t:table-cell t:formula="of:=1/0"/>')
</t:table></o:spreadsheet></o:body>
</office:document>
EOF

for format in xlsx xls ods; do
    soffice --headless "-env:UserInstallation=file://$work/profile" \
        --convert-to "$format" --outdir "$fixtures" "$work"/*.fods
done

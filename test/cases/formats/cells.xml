<?xml version="1.0"?>
<?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
 <Styles>
  <Style ss:ID="s0"><NumberFormat ss:Format="000000"/></Style>
  <Style ss:ID="s1"><NumberFormat ss:Format="000\-000"/></Style>
  <Style ss:ID="s2"><NumberFormat ss:Format="Fixed"/></Style>
  <Style ss:ID="s3"><NumberFormat ss:Format="Currency"/></Style>
  <Style ss:ID="s4"><NumberFormat ss:Format="Short Date"/></Style>
 </Styles>
 <Worksheet ss:Name="Relevé">
  <Table>
   <Column ss:Index="2" ss:StyleID="s0"/>
   <Column ss:Index="3" ss:StyleID="s1"/>
   <Column ss:Index="4" ss:StyleID="s2"/>
   <Column ss:Index="5" ss:StyleID="s3"/>
   <Column ss:Index="6" ss:StyleID="s4"/>
   <Row><Cell><Data ss:Type="String">text</Data></Cell><Cell><Data ss:Type="String">id</Data></Cell><Cell><Data ss:Type="String">dashed id</Data></Cell><Cell><Data ss:Type="String">figure</Data></Cell><Cell><Data ss:Type="String">money</Data></Cell><Cell><Data ss:Type="String">date</Data></Cell><Cell><Data ss:Type="String">formula</Data></Cell></Row>
   <Row><Cell><Data ss:Type="String">007301</Data></Cell><Cell><Data ss:Type="Number">4417</Data></Cell><Cell><Data ss:Type="Number">4417</Data></Cell><Cell><Data ss:Type="Number">95.394999999999996</Data></Cell><Cell><Data ss:Type="Number">-1250.5</Data></Cell><Cell><Data ss:Type="DateTime">2024-04-26T23:30:00.000</Data></Cell><Cell ss:Formula="=2+3"><Data ss:Type="Number">5</Data></Cell></Row>
   <Row><Cell><Data ss:Type="String">Québec &amp; &lt;œ&gt;</Data></Cell><Cell><Data ss:Type="Number">12</Data></Cell><Cell><Data ss:Type="Number">12</Data></Cell><Cell><Data ss:Type="Number">0.1</Data></Cell><Cell><Data ss:Type="Number">4366</Data></Cell><Cell><Data ss:Type="DateTime">2024-02-29T00:00:00.000</Data></Cell><Cell ss:Formula="=NA()"><Data ss:Type="Error">#N/A</Data></Cell></Row>
   <Row ss:Hidden="1"><Cell><Data ss:Type="String">hidden</Data></Cell><Cell><Data ss:Type="Number">5</Data></Cell><Cell><Data ss:Type="Number">5</Data></Cell><Cell><Data ss:Type="Number">-45</Data></Cell><Cell><Data ss:Type="Number">0</Data></Cell><Cell><Data ss:Type="DateTime">2024-04-26T00:00:00.000</Data></Cell><Cell ss:Formula="=&quot;BAXU24&quot;"><Data ss:Type="String">BAXU24</Data></Cell></Row>
   <Row><Cell ss:MergeDown="1"><Data ss:Type="String">merged</Data></Cell><Cell><Data ss:Type="Number">6</Data></Cell><Cell><Data ss:Type="Number">6</Data></Cell><Cell><Data ss:Type="Number">7</Data></Cell><Cell><Data ss:Type="Number">7</Data></Cell><Cell><Data ss:Type="DateTime">2024-04-26T00:00:00.000</Data></Cell><Cell ss:Formula="=&quot;&quot;"><Data ss:Type="String"></Data></Cell></Row>
   <Row><Cell ss:Index="2"><Data ss:Type="Number">6</Data></Cell><Cell><Data ss:Type="Number">6</Data></Cell><Cell><Data ss:Type="Number">7</Data></Cell><Cell><Data ss:Type="Number">7</Data></Cell><Cell><Data ss:Type="DateTime">2024-04-26T00:00:00.000</Data></Cell><Cell ss:Formula="=1/0"><Data ss:Type="Error">#DIV/0!</Data></Cell></Row>
  </Table>
 </Worksheet>
 <Worksheet ss:Name="Old">
  <Table><Row><Cell><Data ss:Type="String">x</Data></Cell></Row></Table>
  <WorksheetOptions xmlns="urn:schemas-microsoft-com:office:excel"><Visible>SheetHidden</Visible></WorksheetOptions>
 </Worksheet>
</Workbook>

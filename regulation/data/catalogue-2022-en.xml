<?xml version="1.0" encoding="UTF-8"?>
<!-- Facts of Regulation (EU) No 68/2013 as amended by 2022/1104, without its legal descriptions.
     Model-transcribed. One row to a line. -->
<CONS.ACT>
  <INFO.CONSLEG CONSLEG.REF="2013R0068" START.DATE="20220724"/>
  <CONS.DOC>
    <BIB.INSTANCE><LG.DOC>EN</LG.DOC></BIB.INSTANCE>
    <TITLE><TI><P>Catalogue of feed materials</P></TI></TITLE>
    <CONS.ANNEX><CONTENTS>
      <GR.SEQ LEVEL="1">
        <TITLE><TI><P>PART B</P></TI><STI><P>Glossary of processes</P></STI></TITLE>
        <TBL COLS="4"><CORPUS>
          <ROW TYPE="HEADER"><CELL COL="1"><IE/></CELL><CELL COL="2">Process</CELL><CELL COL="3">Definition</CELL><CELL COL="4">Common name/qualifier</CELL></ROW>
          <ROW><CELL COL="1">1</CELL><CELL COL="2">Air fractionation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Air fractionated</CELL></ROW>
          <ROW><CELL COL="1">2</CELL><CELL COL="2">Aspiration</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Aspirated</CELL></ROW>
          <ROW><CELL COL="1">3</CELL><CELL COL="2">Blanching</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Blanched</CELL></ROW>
          <ROW><CELL COL="1">4</CELL><CELL COL="2">Bleaching</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Bleached</CELL></ROW>
          <ROW><CELL COL="1">5</CELL><CELL COL="2">Chilling</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Chilled</CELL></ROW>
          <ROW><CELL COL="1">6</CELL><CELL COL="2">Chopping</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Chopped</CELL></ROW>
          <ROW><CELL COL="1">7</CELL><CELL COL="2">Cleaning</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Cleaned/sorted</CELL></ROW>
          <ROW><CELL COL="1">8</CELL><CELL COL="2">Concentration</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Concentrate</CELL></ROW>
          <ROW><CELL COL="1">9</CELL><CELL COL="2">Condensation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Condensed</CELL></ROW>
          <ROW><CELL COL="1">10</CELL><CELL COL="2">Cooking</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Cooked</CELL></ROW>
          <ROW><CELL COL="1">11</CELL><CELL COL="2">Crushing</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Crushed</CELL></ROW>
          <ROW><CELL COL="1">12</CELL><CELL COL="2">Crystallisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Crystallised</CELL></ROW>
          <ROW><CELL COL="1">13</CELL><CELL COL="2">Decortication</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Decorticated, partially decorticated</CELL></ROW>
          <ROW><CELL COL="1">14</CELL><CELL COL="2">Dehulling/dehusking</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Dehulled or dehusked</CELL></ROW>
          <ROW><CELL COL="1">15</CELL><CELL COL="2">Depectinising</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Depectinised</CELL></ROW>
          <ROW><CELL COL="1">16</CELL><CELL COL="2">Desiccation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Desiccated or dehydrated</CELL></ROW>
          <ROW><CELL COL="1">17</CELL><CELL COL="2">Desliming</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Deslimed</CELL></ROW>
          <ROW><CELL COL="1">18</CELL><CELL COL="2">Desugaring</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Desugared, partially desugared</CELL></ROW>
          <ROW><CELL COL="1">19</CELL><CELL COL="2">Detoxification</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Detoxified</CELL></ROW>
          <ROW><CELL COL="1">20</CELL><CELL COL="2">Distillation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Distilled</CELL></ROW>
          <ROW><CELL COL="1">21</CELL><CELL COL="2">Drying</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Naturally dried or artificially dried, as appropriate</CELL></ROW>
          <ROW><CELL COL="1">22</CELL><CELL COL="2">Ensiling</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Ensiled</CELL></ROW>
          <ROW><CELL COL="1">23</CELL><CELL COL="2">Evaporation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Evaporated</CELL></ROW>
          <ROW><CELL COL="1">24</CELL><CELL COL="2">Expansion</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Expanded or puffed</CELL></ROW>
          <ROW><CELL COL="1">25</CELL><CELL COL="2">Expelling</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Expeller/cake and oil/fat</CELL></ROW>
          <ROW><CELL COL="1">26</CELL><CELL COL="2">Extraction</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Extract/oil/sugar or co-product of extraction/meal/molasses/pulp, as appropriate</CELL></ROW>
          <ROW><CELL COL="1">27</CELL><CELL COL="2">Extrusion</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Extruded</CELL></ROW>
          <ROW><CELL COL="1">28</CELL><CELL COL="2">Fermentation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fermented</CELL></ROW>
          <ROW><CELL COL="1">29</CELL><CELL COL="2">Filtration</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Filtered</CELL></ROW>
          <ROW><CELL COL="1">30</CELL><CELL COL="2">Flaking</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Flakes</CELL></ROW>
          <ROW><CELL COL="1">31</CELL><CELL COL="2">Flour milling</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Flour, bran, middlings or feed, as appropriate</CELL></ROW>
          <ROW><CELL COL="1">32</CELL><CELL COL="2">Winterisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Winterised</CELL></ROW>
          <ROW><CELL COL="1">33</CELL><CELL COL="2">Fragmentation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fragmented</CELL></ROW>
          <ROW><CELL COL="1">34</CELL><CELL COL="2">Frying</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fried</CELL></ROW>
          <ROW><CELL COL="1">35</CELL><CELL COL="2">Gelling</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Gelled</CELL></ROW>
          <ROW><CELL COL="1">36</CELL><CELL COL="2">Granulation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Granulated</CELL></ROW>
          <ROW><CELL COL="1">37</CELL><CELL COL="2">Grinding/milling</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Ground or milled</CELL></ROW>
          <ROW><CELL COL="1">38</CELL><CELL COL="2">Heating</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Heated / Heat treated</CELL></ROW>
          <ROW><CELL COL="1">39</CELL><CELL COL="2">Hydrogenation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Hydrogenated, partially hydrogenated</CELL></ROW>
          <ROW><CELL COL="1">40</CELL><CELL COL="2">Hydrolysis</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Hydrolysed</CELL></ROW>
          <ROW><CELL COL="1">41</CELL><CELL COL="2">Liquefying</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Liquefied</CELL></ROW>
          <ROW><CELL COL="1">42</CELL><CELL COL="2">Maceration</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Macerated</CELL></ROW>
          <ROW><CELL COL="1">43</CELL><CELL COL="2">Malting</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Malted</CELL></ROW>
          <ROW><CELL COL="1">44</CELL><CELL COL="2">Melting</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Melted</CELL></ROW>
          <ROW><CELL COL="1">45</CELL><CELL COL="2">Micronisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Micronised</CELL></ROW>
          <ROW><CELL COL="1">46</CELL><CELL COL="2">Parboiling</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Parboiled</CELL></ROW>
          <ROW><CELL COL="1">47</CELL><CELL COL="2">Pasteurisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pasteurised</CELL></ROW>
          <ROW><CELL COL="1">48</CELL><CELL COL="2">Peeling</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Peeled</CELL></ROW>
          <ROW><CELL COL="1">49</CELL><CELL COL="2">Pelleting</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pellet, pelleted</CELL></ROW>
          <ROW><CELL COL="1">50</CELL><CELL COL="2">Rice milling</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Milled</CELL></ROW>
          <ROW><CELL COL="1">51</CELL><CELL COL="2">Pregelatinisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pregelatinised</CELL></ROW>
          <ROW><CELL COL="1">52</CELL><CELL COL="2">Pressing</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pressed</CELL></ROW>
          <ROW><CELL COL="1">53</CELL><CELL COL="2">Refining</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Refined, partially refined</CELL></ROW>
          <ROW><CELL COL="1">54</CELL><CELL COL="2">Roasting</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Roasted</CELL></ROW>
          <ROW><CELL COL="1">55</CELL><CELL COL="2">Rolling</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Rolled</CELL></ROW>
          <ROW><CELL COL="1">56</CELL><CELL COL="2">Rumen protection</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Rumen protected through the action of [insert as applicable]</CELL></ROW>
          <ROW><CELL COL="1">57</CELL><CELL COL="2">Sieving/Screening</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Sieved, sifted, screened</CELL></ROW>
          <ROW><CELL COL="1">58</CELL><CELL COL="2">Skimming</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Skimmed</CELL></ROW>
          <ROW><CELL COL="1">59</CELL><CELL COL="2">Slicing</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Sliced</CELL></ROW>
          <ROW><CELL COL="1">60</CELL><CELL COL="2">Soaking/Steeping</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Steeped</CELL></ROW>
          <ROW><CELL COL="1">61</CELL><CELL COL="2">Spray-drying</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">[Spray-]dried, powder</CELL></ROW>
          <ROW><CELL COL="1">62</CELL><CELL COL="2">Steaming</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Steamed</CELL></ROW>
          <ROW><CELL COL="1">63</CELL><CELL COL="2">Toasting</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Toasted</CELL></ROW>
          <ROW><CELL COL="1">64</CELL><CELL COL="2">Ultra-filtration</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Ultra-filtered</CELL></ROW>
          <ROW><CELL COL="1">65</CELL><CELL COL="2">Degermination</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Degermed, degerminated</CELL></ROW>
          <ROW><CELL COL="1">66</CELL><CELL COL="2">Infra-red micronisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Infrared micronised</CELL></ROW>
          <ROW><CELL COL="1">67</CELL><CELL COL="2">Oil/fats and hydrogenated oils/fats splitting</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Split</CELL></ROW>
          <ROW><CELL COL="1">68</CELL><CELL COL="2">Ultrasound sonication</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Sonicated</CELL></ROW>
          <ROW><CELL COL="1">69</CELL><CELL COL="2">Mechanical food packaging removal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Mechanically unpacked</CELL></ROW>
          <ROW><CELL COL="1">70</CELL><CELL COL="2">Alkali treatment [soda treatment]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Soda treated</CELL></ROW>
        </CORPUS></TBL>
      </GR.SEQ>
      <GR.SEQ LEVEL="1">
        <TITLE><TI><P>PART C</P></TI><STI><P>List of feed materials</P></STI></TITLE>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>1. Cereal grains and products derived thereof</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Number</CELL><CELL COL="2">Name</CELL><CELL COL="3">Description</CELL><CELL COL="4">Compulsory declarations</CELL></ROW>
            <ROW><CELL COL="1">1.1.1</CELL><CELL COL="2">Barley</CELL><CELL COL="3"><HT TYPE="ITALIC">Hordeum vulgare L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.2</CELL><CELL COL="2">Barley, puffed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.3</CELL><CELL COL="2">Barley, roasted</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch, if &gt; 10 %</P><P>Crude protein, if &gt; 15 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.4</CELL><CELL COL="2">Barley flakes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.5</CELL><CELL COL="2">Barley fibre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Crude protein, if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.6</CELL><CELL COL="2">Barley hulls</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Crude protein, if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.7</CELL><CELL COL="2">Barley middlings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.8</CELL><CELL COL="2">Barley protein</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.9</CELL><CELL COL="2">Barley protein feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 45 % or &gt; 60 %</P><P>If moisture &lt; 45 %: — Crude protein — Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.10</CELL><CELL COL="2">Barley solubles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.11</CELL><CELL COL="2">Barley bran</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.12</CELL><CELL COL="2">Liquid barley starch</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>If moisture &lt; 50 %: — Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.13</CELL><CELL COL="2">Malting barley screenings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Crude ash if &gt; 2,2 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.14</CELL><CELL COL="2">Malting barley and malt fines</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.15</CELL><CELL COL="2">Malting barley husks</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.16</CELL><CELL COL="2">Barley distillers solids, wet</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 65 % or &gt; 88 %</P><P>If moisture &lt; 65 %: — Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.17</CELL><CELL COL="2">Barley distillers solubles, wet</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 45 % or &gt; 70 %</P><P>If moisture &lt; 45 %: — Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.18</CELL><CELL COL="2">Malt</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.19</CELL><CELL COL="2">Malt rootlets</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.1</CELL><CELL COL="2">Maize</CELL><CELL COL="3"><HT TYPE="ITALIC">Zea mays L. ssp. mays</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.2</CELL><CELL COL="2">Maize flakes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.3</CELL><CELL COL="2">Maize middlings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Starch</P><P>Crude fat if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.4</CELL><CELL COL="2">Maize bran</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.5</CELL><CELL COL="2">Maize cobs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.6</CELL><CELL COL="2">Maize screenings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.7</CELL><CELL COL="2">Maize fibre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 50 % or &gt; 70 %</P><P>If moisture &lt; 50 %: — Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.8</CELL><CELL COL="2">Maize protein [Maize gluten]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 70 % or &gt; 90 %</P><P>If moisture &lt; 70 %: — Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.9</CELL><CELL COL="2">Maize protein feed [Maize gluten feed]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 40 % or &gt; 65 %</P><P>If moisture &lt; 40 %: — Crude protein — Crude fibre — Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.10</CELL><CELL COL="2">Maize germ</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 40 % or &gt; 60 %</P><P>If moisture &lt; 40 %: — Crude protein — Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.11</CELL><CELL COL="2">Maize germ expeller</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.12</CELL><CELL COL="2">Maize germ meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.13</CELL><CELL COL="2">Crude maize germ oil</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.14</CELL><CELL COL="2">Maize, puffed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.15</CELL><CELL COL="2">Maize steep liquor</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 45 % or &gt; 65 %</P><P>If moisture &lt; 45 %: — Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.16</CELL><CELL COL="2">Sweet maize silage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.17</CELL><CELL COL="2">Crushed degerminated (degermed) maize</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.18</CELL><CELL COL="2">Maize grits</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.19</CELL><CELL COL="2">Maize germ meal feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.20</CELL><CELL COL="2">Corn cob mix</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.21</CELL><CELL COL="2">Corn cob mix with husks</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.3.1</CELL><CELL COL="2">Millet</CELL><CELL COL="3"><HT TYPE="ITALIC">Panicum miliaceum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.1</CELL><CELL COL="2">Oats</CELL><CELL COL="3"><HT TYPE="ITALIC">Avena sativa L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.2</CELL><CELL COL="2">Dehulled oats</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.3</CELL><CELL COL="2">Oat flakes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.4</CELL><CELL COL="2">Oat middlings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.5</CELL><CELL COL="2">Oat bran</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.6</CELL><CELL COL="2">Oat hulls</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.7</CELL><CELL COL="2">Oat, puffed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.8</CELL><CELL COL="2">Oat groats</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.9</CELL><CELL COL="2">Oat flour</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.10</CELL><CELL COL="2">Fodder oat flour</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.11</CELL><CELL COL="2">Oat feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude Fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.5.1</CELL><CELL COL="2">Quinoa seed, extracted</CELL><CELL COL="3"><HT TYPE="ITALIC">Chenopodium quinoa Willd.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.1</CELL><CELL COL="2">Broken rice</CELL><CELL COL="3"><HT TYPE="ITALIC">Oryza sativa L.</HT></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.2</CELL><CELL COL="2">Milled rice</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.3</CELL><CELL COL="2">Pre-gelatinised rice</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.4</CELL><CELL COL="2">Extruded rice</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.5</CELL><CELL COL="2">Rice flakes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.6</CELL><CELL COL="2">Husked rice</CELL><CELL COL="3"><HT TYPE="ITALIC">Oryza sativa L.</HT></CELL><CELL COL="4"><P>Starch</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.7</CELL><CELL COL="2">Ground fodder rice</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.8</CELL><CELL COL="2">Rice flour</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.9</CELL><CELL COL="2">Husked rice, flour</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.10</CELL><CELL COL="2">Rice bran</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.11</CELL><CELL COL="2">Rice bran with calcium carbonate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Calcium carbonate</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.12</CELL><CELL COL="2">Defatted rice bran</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.13</CELL><CELL COL="2">Rice bran oil</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.14</CELL><CELL COL="2">Rice middlings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch, if &gt; 20 %</P><P>Crude protein, if &gt; 10 %</P><P>Crude fat, if &gt; 5 %</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.15</CELL><CELL COL="2">Rice middlings with calcium carbonate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P><P>Calcium carbonate</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.16</CELL><CELL COL="2">Rice</CELL><CELL COL="3"><HT TYPE="ITALIC">Oryza sativa L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.17</CELL><CELL COL="2">Rice germ</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.18</CELL><CELL COL="2">Rice germ expeller</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.20</CELL><CELL COL="2">Rice protein</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.21</CELL><CELL COL="2">Liquid rice feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.22</CELL><CELL COL="2">Rice, puffed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.23</CELL><CELL COL="2">Rice, fermented</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.24</CELL><CELL COL="2">Malformed rice, milled/chalky rice, milled</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.25</CELL><CELL COL="2">Immature rice, milled</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.7.1</CELL><CELL COL="2">Rye</CELL><CELL COL="3"><HT TYPE="ITALIC">Secale cereale L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.7.2</CELL><CELL COL="2">Rye middlings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.7.3</CELL><CELL COL="2">Rye feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.7.4</CELL><CELL COL="2">Rye bran</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.8.1</CELL><CELL COL="2">Sorghum [Milo]</CELL><CELL COL="3"><HT TYPE="ITALIC">Sorghum bicolor (L.) Moench</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.8.2</CELL><CELL COL="2">Sorghum white</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.8.3</CELL><CELL COL="2">Sorghum feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.9.1</CELL><CELL COL="2">Spelt</CELL><CELL COL="3"><HT TYPE="ITALIC">Triticum spelta L.; Triticum dicoccum Schrank; Triticum monococcum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.9.2</CELL><CELL COL="2">Spelt bran</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.9.3</CELL><CELL COL="2">Spelt hulls</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.9.4</CELL><CELL COL="2">Spelt middlings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.10.1</CELL><CELL COL="2">Triticale</CELL><CELL COL="3"><HT TYPE="ITALIC">Triticum × Secale cereale L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.1</CELL><CELL COL="2">Wheat</CELL><CELL COL="3"><HT TYPE="ITALIC">Triticum aestivum L.; Triticum durum Desf.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.2</CELL><CELL COL="2">Wheat rootlets</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.3</CELL><CELL COL="2">Wheat, pre-gelatinised</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.4</CELL><CELL COL="2">Wheat middlings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.5</CELL><CELL COL="2">Wheat flakes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.6</CELL><CELL COL="2">Wheat feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.7</CELL><CELL COL="2">Wheat bran</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.8</CELL><CELL COL="2">Malted fermented wheat particles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.10</CELL><CELL COL="2">Wheat fibre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 60 % or &gt; 80 %</P><P>If moisture &lt; 60 %: — Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.11</CELL><CELL COL="2">Wheat germ</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.12</CELL><CELL COL="2">Wheat germ, fermented</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.13</CELL><CELL COL="2">Wheat germ expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Triticum aestivum L.; Triticum durum Desf.; Triticum spelta L.; Triticum dicoccum Schrank; Triticum monococcum L.</HT></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.15</CELL><CELL COL="2">Wheat protein</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.16</CELL><CELL COL="2">Wheat gluten feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 45 % or &gt; 60 %</P><P>If moisture &lt; 45 %: — Crude protein — Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.18</CELL><CELL COL="2">Vital wheat gluten</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.19</CELL><CELL COL="2">Liquid wheat starch</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 65 % or &gt; 85 %</P><P>If moisture &lt; 65 %: — Starch</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.20</CELL><CELL COL="2">Wheat starch containing protein, partially de-sugared</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Starch</P><P>Total sugars calculated as sucrose</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.21</CELL><CELL COL="2">Wheat solubles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &lt; 55 % or &gt; 85 %</P><P>If moisture &lt; 55 %: — Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.22</CELL><CELL COL="2">Wheat yeast concentrate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 60 % or &gt; 80 %</P><P>If moisture &lt; 60 %: — Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.23</CELL><CELL COL="2">Malting wheat screenings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.24</CELL><CELL COL="2">Malting wheat and malt fines</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.25</CELL><CELL COL="2">Malting wheat husks</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.26</CELL><CELL COL="2">Wheat aleurone</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fiber</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.2</CELL><CELL COL="2">Grain flour</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.3</CELL><CELL COL="2">Grain protein concentrate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.4</CELL><CELL COL="2">Cereal grains screenings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.5</CELL><CELL COL="2">Grain germ</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein,</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.6</CELL><CELL COL="2">Grain spent wash syrup</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 45 % or &gt; 70 %</P><P>If moisture &lt; 45 %: — Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.7</CELL><CELL COL="2">Moist distillers’ grains</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 65 % or &gt; 88 %</P><P>If moisture &lt; 65 %: — Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.8</CELL><CELL COL="2">Concentrated distillers solubles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 65 % or &gt; 88 %</P><P>If moisture &lt; 65 %: Crude protein, if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.9</CELL><CELL COL="2">Distillers’ grains and solubles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 60 % or &gt; 80 %</P><P>If moisture &lt; 60 %: — Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.10</CELL><CELL COL="2">Distillers’ dried grains</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.11</CELL><CELL COL="2">Distillers’ dark grains [Distillers’ dried grains and solubles]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.12</CELL><CELL COL="2">Brewers’ grains</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 65 % or &gt; 88 %</P><P>If moisture &lt; 65 %: — Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.13</CELL><CELL COL="2">Draff</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 65 % or &gt; 88 %</P><P>If moisture &lt; 65 %: — Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.14</CELL><CELL COL="2">Mash filter grains</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 65 % or &gt; 88 %</P><P>If moisture &lt; 65 %: — Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.15</CELL><CELL COL="2">Pot ale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein, if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.16</CELL><CELL COL="2">Pot ale syrup</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 45 % or &gt; 70 %</P><P>If moisture &lt; 45 %: — Crude protein</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>2. Oil seeds, oil fruits, and products derived thereof</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Number</CELL><CELL COL="2">Name</CELL><CELL COL="3">Description</CELL><CELL COL="4">Compulsory declarations</CELL></ROW>
            <ROW><CELL COL="1">2.1.1</CELL><CELL COL="2">Babassu expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Orbignya</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.2.1</CELL><CELL COL="2">Camelina seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Camelina sativa L. Crantz</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.2.2</CELL><CELL COL="2">Camelina, expeller</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.2.3</CELL><CELL COL="2">Camelina meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.3.1</CELL><CELL COL="2">Cocoa husks</CELL><CELL COL="3"><HT TYPE="ITALIC">Theobroma cacao L.</HT></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.3.2</CELL><CELL COL="2">Cocoa hulls</CELL><CELL COL="3"><HT TYPE="ITALIC">Theobroma cacao L.</HT></CELL><CELL COL="4"><P>Crude fibre</P><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.3.3</CELL><CELL COL="2">Cocoa bean meal, partially decorticated</CELL><CELL COL="3"><HT TYPE="ITALIC">Theobroma cacao L.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.4.1</CELL><CELL COL="2">Copra expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Cocos nucifera L.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.4.2</CELL><CELL COL="2">Copra, hydrolysed expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Cocos nucifera L.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.4.3</CELL><CELL COL="2">Copra meal</CELL><CELL COL="3"><HT TYPE="ITALIC">Cocos nucifera L.</HT></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.5.1</CELL><CELL COL="2">Cotton seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Gossypium spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.5.2</CELL><CELL COL="2">Cotton seed meal, partially decorticated</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.5.3</CELL><CELL COL="2">Cotton seed expeller</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.1</CELL><CELL COL="2">Groundnut expeller, partially decorticated</CELL><CELL COL="3"><HT TYPE="ITALIC">Arachis hypogaea L.; Arachis</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.2</CELL><CELL COL="2">Groundnut meal, partially decorticated</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.3</CELL><CELL COL="2">Groundnut expeller, decorticated</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.4</CELL><CELL COL="2">Groundnut meal, decorticated</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.5</CELL><CELL COL="2">Groundnut</CELL><CELL COL="3"><HT TYPE="ITALIC">Arachis hypogaea; Arachis</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.7.1</CELL><CELL COL="2">Kapok expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Ceiba pentadra L. Gaertn.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.8.1</CELL><CELL COL="2">Linseed</CELL><CELL COL="3"><HT TYPE="ITALIC">Linum usitatissimum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.8.2</CELL><CELL COL="2">Linseed expeller</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.8.3</CELL><CELL COL="2">Linseed meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.8.4</CELL><CELL COL="2">Linseed expeller feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.8.5</CELL><CELL COL="2">Linseed meal feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.9.1</CELL><CELL COL="2">Mustard bran</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica juncea L.</HT></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.9.2</CELL><CELL COL="2">Mustard seed meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.10.1</CELL><CELL COL="2">Niger seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Guizotia abyssinica (L. F.) Cass</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.10.2</CELL><CELL COL="2">Niger seed expeller</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.11.1</CELL><CELL COL="2">Olive pulp</CELL><CELL COL="3"><HT TYPE="ITALIC">Olea europea L.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">2.11.2</CELL><CELL COL="2">Defatted olive meal feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.11.3</CELL><CELL COL="2">Defatted olive meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.12.1</CELL><CELL COL="2">Palm kernel expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Elaeis guineensis Jacq.; Corozo oleifera (HBK) L. H. Bailey; Elaeis melanococca auct.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">2.12.2</CELL><CELL COL="2">Palm kernel meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.13.1</CELL><CELL COL="2">Pumpkin and squash seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Cucurbita pepo L.; Cucurbita</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.13.2</CELL><CELL COL="2">Pumpkin and squash seed, expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Cucurbita pepo; Cucurbita</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.1</CELL><CELL COL="2">Rape seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica napus L. ssp. oleifera (Metzg.) Sinsk.; Brassica napus L. var. glauca (Roxb.) O.E. Schulz; Brassica rapa ssp. oleifera (Metzg.) Sinsk.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.2</CELL><CELL COL="2">Rape seed expeller</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.3</CELL><CELL COL="2">Rape seed meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.4</CELL><CELL COL="2">Rape seed, extruded</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.5</CELL><CELL COL="2">Rape seed protein concentrate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.6</CELL><CELL COL="2">Rape seed expeller feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.7</CELL><CELL COL="2">Rape seed meal feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.15.1</CELL><CELL COL="2">Safflower seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Carthamus tinctorius L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.15.2</CELL><CELL COL="2">Safflower seed meal, partially decorticated</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.15.3</CELL><CELL COL="2">Safflower hulls</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.16.1</CELL><CELL COL="2">Sesame seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Sesamum indicum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.17.1</CELL><CELL COL="2">Sesame seed, partially dehulled</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.17.2</CELL><CELL COL="2">Sesame hulls</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.17.3</CELL><CELL COL="2">Sesame seed expeller</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.1</CELL><CELL COL="2">Toasted soya (beans)</CELL><CELL COL="3"><HT TYPE="ITALIC">Glycine max L. Merr.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.2</CELL><CELL COL="2">Soya (bean) expeller</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.3</CELL><CELL COL="2">Soya (bean) meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre if &gt; 8 % in dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.4</CELL><CELL COL="2">Soya (bean) meal, dehulled</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.5</CELL><CELL COL="2">Soya (bean) hulls</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.6</CELL><CELL COL="2">Soya beans, extruded</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.7</CELL><CELL COL="2">Soya (bean) protein concentrate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.8</CELL><CELL COL="2">Soya bean pulp [Soya bean paste]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.9</CELL><CELL COL="2">Soya bean molasses</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.10</CELL><CELL COL="2">Co-product from soybean preparation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.11</CELL><CELL COL="2">Soya (beans)</CELL><CELL COL="3"><HT TYPE="ITALIC">Glycine max L. Merr.</HT></CELL><CELL COL="4"><P>Urease activity if &gt; 0,4 mg N/g × min</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.12</CELL><CELL COL="2">Soybean, flakes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.13</CELL><CELL COL="2">Soya (bean) meal feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre if &gt; 8 % in dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.14</CELL><CELL COL="2">Soya (bean) meal feed, dehulled</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.15</CELL><CELL COL="2">Fermented soya (bean) protein (concentrate)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.16</CELL><CELL COL="2">Soy flour toasted or steamed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.1</CELL><CELL COL="2">Sunflower seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Helianthus annuus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.2</CELL><CELL COL="2">Sunflower seed expeller</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.3</CELL><CELL COL="2">Sunflower seed meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.4</CELL><CELL COL="2">Sunflower seed meal, dehulled</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.5</CELL><CELL COL="2">Sunflower seed hulls</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.6</CELL><CELL COL="2">Sunflower seed meal feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.7</CELL><CELL COL="2">Sunflower seed meal feed, dehulled</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.8</CELL><CELL COL="2">High-protein low-cellulose fraction of sunflower meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.9</CELL><CELL COL="2">High-cellulose fraction of sunflower meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.10</CELL><CELL COL="2">High-protein low-cellulose fraction of sunflower meal feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein,</P><P>crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.11</CELL><CELL COL="2">High-cellulose fraction of sunflower meal feed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein,</P><P>crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.20.1</CELL><CELL COL="2">Vegetable oil and fat</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">2.21.1</CELL><CELL COL="2">Crude lecithins</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.22.1</CELL><CELL COL="2">Hemp seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.22.2</CELL><CELL COL="2">Hemp expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">2.22.3</CELL><CELL COL="2">Hemp seed oil</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><P>Moisture, if &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">2.23.1</CELL><CELL COL="2">Poppy seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Papaver somniferum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.23.2</CELL><CELL COL="2">Poppy meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">2.24.1</CELL><CELL COL="2">Chia seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Salvia hispanica L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>3. Legume seeds and products derived thereof</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Number</CELL><CELL COL="2">Name</CELL><CELL COL="3">Description</CELL><CELL COL="4">Compulsory declarations</CELL></ROW>
            <ROW><CELL COL="1">3.1.1</CELL><CELL COL="2">Beans, toasted</CELL><CELL COL="3"><HT TYPE="ITALIC">Phaseolus spp.; Vigna spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.1.2</CELL><CELL COL="2">Bean protein concentrate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.1</CELL><CELL COL="2">Carob pods</CELL><CELL COL="3"><HT TYPE="ITALIC">Ceratonia siliqua L.</HT></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.3</CELL><CELL COL="2">Kibbled carob</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.4</CELL><CELL COL="2">Carob powder; [carob flour]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Total sugars, calculated as sucrose</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.5</CELL><CELL COL="2">Carob germ</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.6</CELL><CELL COL="2">Carob germ, expeller</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.7</CELL><CELL COL="2">Carob seed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.8</CELL><CELL COL="2">Carob seed husk</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.3.1</CELL><CELL COL="2">Chick peas</CELL><CELL COL="3"><HT TYPE="ITALIC">Cicer arietinum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.4.1</CELL><CELL COL="2">Ervil</CELL><CELL COL="3"><HT TYPE="ITALIC">Ervum ervilia L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.5.1</CELL><CELL COL="2">Fenugreek seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Trigonella foenum-graecum</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.6.1</CELL><CELL COL="2">Guar meal</CELL><CELL COL="3"><HT TYPE="ITALIC">Cyamopsis tetragonoloba (L.) Taub</HT></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.6.2</CELL><CELL COL="2">Guar germs meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.7.1</CELL><CELL COL="2">Horse beans</CELL><CELL COL="3"><HT TYPE="ITALIC">Vicia faba L. ssp. faba var. equina Pers.; Vicia faba L. ssp. faba var. minuta (Alef.) Mansf.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.7.2</CELL><CELL COL="2">Horse bean flakes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.7.3</CELL><CELL COL="2">Film horse beans; [Faba bean hulls]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.7.4</CELL><CELL COL="2">Horse beans, dehulled</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.7.5</CELL><CELL COL="2">Horse bean protein</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.8.1</CELL><CELL COL="2">Lentils</CELL><CELL COL="3"><HT TYPE="ITALIC">Lens culinaris a.o. Medik.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.8.2</CELL><CELL COL="2">Lentil hulls</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.1</CELL><CELL COL="2">Sweet lupins</CELL><CELL COL="3"><HT TYPE="ITALIC">Lupinus spp.</HT></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.2</CELL><CELL COL="2">Sweet lupins, dehulled</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.3</CELL><CELL COL="2">Film lupins; [lupin hulls]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.4</CELL><CELL COL="2">Lupin pulp</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.5</CELL><CELL COL="2">Lupin middlings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.6</CELL><CELL COL="2">Lupin protein</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.7</CELL><CELL COL="2">Lupin protein meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.10.1</CELL><CELL COL="2">Mung beans</CELL><CELL COL="3"><HT TYPE="ITALIC">Vigna radiata L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.1</CELL><CELL COL="2">Peas</CELL><CELL COL="3"><HT TYPE="ITALIC">Pisum spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.2</CELL><CELL COL="2">Pea bran</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.3</CELL><CELL COL="2">Pea flakes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.4</CELL><CELL COL="2">Pea flour</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.5</CELL><CELL COL="2">Pea hulls</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.6</CELL><CELL COL="2">Peas, dehulled</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.7</CELL><CELL COL="2">Pea middlings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.8</CELL><CELL COL="2">Pea screenings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.9</CELL><CELL COL="2">Pea protein</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.10</CELL><CELL COL="2">Pea pulp [internal pea fiber]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &lt; 70 % or &gt; 85 %</P><P>Starch</P><P>Crude fibre</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.11</CELL><CELL COL="2">Pea solubles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &lt; 60 % or &gt; 85 %</P><P>Total sugars, calculated as sucrose</P><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.12</CELL><CELL COL="2">Pea fibre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.13</CELL><CELL COL="2">Pea cream</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &lt; 50 % or &gt; 85 %</P><P>Crude Protein</P><P>Crude Fiber</P><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">3.12.1</CELL><CELL COL="2">Vetches</CELL><CELL COL="3"><HT TYPE="ITALIC">Vicia sativa L. var. sativa</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.13.1</CELL><CELL COL="2">Chickling vetch</CELL><CELL COL="3"><HT TYPE="ITALIC">Lathyrus sativus L.</HT></CELL><CELL COL="4"><P>Method of heat treatment</P></CELL></ROW>
            <ROW><CELL COL="1">3.14.1</CELL><CELL COL="2">Monantha vetch</CELL><CELL COL="3"><HT TYPE="ITALIC">Vicia monanthos Desf.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>4. Tubers, roots, and products derived thereof</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Number</CELL><CELL COL="2">Name</CELL><CELL COL="3">Description</CELL><CELL COL="4">Compulsory declarations</CELL></ROW>
            <ROW><CELL COL="1">4.1.1</CELL><CELL COL="2">Sugar beet</CELL><CELL COL="3"><HT TYPE="ITALIC">Beta vulgaris L. ssp. vulgaris var. altissima Doell</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.2</CELL><CELL COL="2">Sugar beet tops and tails</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble in HCl, if &gt; 5 % of dry matter</P><P>Moisture if &lt; 50 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.3</CELL><CELL COL="2">(Beet) sugar [sucrose]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.4</CELL><CELL COL="2">(Sugar) beet molasses</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose</P><P>Moisture, if &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.5</CELL><CELL COL="2">(Sugar) beet molasses, partially desugared and/or debetainised</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose</P><P>Moisture, if &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.6</CELL><CELL COL="2">Isomaltulose molasses</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &gt; 40 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.7</CELL><CELL COL="2">Wet (sugar) beet pulp</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble in HCl, if &gt; 5 % of dry matter</P><P>Moisture, if &lt; 82 % or &gt; 92 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.8</CELL><CELL COL="2">Pressed (sugar) beet pulp</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble in HCl, if &gt; 5 % of dry matter</P><P>Moisture if &lt; 65 % or &gt; 82 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.9</CELL><CELL COL="2">Pressed (sugar) beet pulp, molassed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble in HCl, if &gt; 5 % of dry matter</P><P>Moisture if &lt; 65 % or &gt; 82 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.10</CELL><CELL COL="2">Dried (sugar) beet pulp</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P><P>Total sugars, calculated as sucrose, if &gt; 10,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.11</CELL><CELL COL="2">Dried (sugar) beet pulp, molassed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P><P>Total sugars, calculated as sucrose</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.12</CELL><CELL COL="2">Sugar syrup</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose</P><P>Moisture, if &gt; 35 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.13</CELL><CELL COL="2">(Sugar) beet pieces, boiled</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>If dried: ash insoluble in HCl, if &gt; 3,5 % of dry matter</P><P>If pressed: ash insoluble in HCl, if &gt; 5 % of dry matter</P><P>Moisture, if &lt; 50 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.15</CELL><CELL COL="2">(Sugar) beet molasses, betaine rich, liquid / dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Betaine content</P><P>Total sugars, calculated as sucrose</P><P>Moisture, if &gt; 14 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.16</CELL><CELL COL="2">Isomaltulose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.2.1</CELL><CELL COL="2">Beetroot juice</CELL><CELL COL="3"><HT TYPE="ITALIC">Beta vulgaris convar. crassa var. conditiva</HT></CELL><CELL COL="4"><P>Moisture if &lt; 50 % or &gt; 60 %</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.1</CELL><CELL COL="2">Carrots</CELL><CELL COL="3"><HT TYPE="ITALIC">Daucus carota L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.2</CELL><CELL COL="2">Carrot peelings, steamed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P><P>Moisture, if &gt; 97 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.3</CELL><CELL COL="2">Carrot scrapings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P><P>Moisture, if &gt; 97 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.4</CELL><CELL COL="2">Carrot flakes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.5</CELL><CELL COL="2">Carrot, dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.6</CELL><CELL COL="2">Carrot feed, dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.7</CELL><CELL COL="2">Carrot juice</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &lt; 40 % or &gt; 60 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.1</CELL><CELL COL="2">Chicory roots</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.2</CELL><CELL COL="2">Chicory tops and tails</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P><P>Moisture if &lt; 50 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.3</CELL><CELL COL="2">Chicory seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.4</CELL><CELL COL="2">Pressed chicory pulp</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><P>Crude fibre</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P><P>Moisture if &lt; 65 % or &gt; 82 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.5</CELL><CELL COL="2">Dried chicory pulp</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><P>Crude fibre</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.6</CELL><CELL COL="2">Chicory roots powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.7</CELL><CELL COL="2">Chicory molasses</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude ash</P><P>Moisture if &lt; 20 % or &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.8</CELL><CELL COL="2">Chicory vinasses</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude ash</P><P>Moisture if &lt; 30 % or &gt; 40 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.9</CELL><CELL COL="2">Inulin</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.; Inula helenium; Helianthus tuberosus</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.10</CELL><CELL COL="2">Oligofructose syrup</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><P>Moisture if &lt; 20 % or &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.11</CELL><CELL COL="2">Oligofructose, dried</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.5.1</CELL><CELL COL="2">Garlic, dried</CELL><CELL COL="3"><HT TYPE="ITALIC">Allium sativum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.6.1</CELL><CELL COL="2">Manioc [tapioca]; [cassava]</CELL><CELL COL="3"><HT TYPE="ITALIC">Manihot esculenta Crantz</HT></CELL><CELL COL="4"><P>Moisture if &lt; 60 % or &gt; 70 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.6.2</CELL><CELL COL="2">Manioc, dried [tapioca, dried]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">4.7.1</CELL><CELL COL="2">Onion pulp</CELL><CELL COL="3"><HT TYPE="ITALIC">Allium</HT></CELL><CELL COL="4"><P>Crude fibre</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">4.7.2</CELL><CELL COL="2">Onions, fried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">4.7.3</CELL><CELL COL="2">Onions solubles, dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.1</CELL><CELL COL="2">Potatoes</CELL><CELL COL="3"><HT TYPE="ITALIC">Solanum tuberosum L.</HT></CELL><CELL COL="4"><P>Moisture if &lt; 72 % or &gt; 88 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.2</CELL><CELL COL="2">Potatoes, peeled</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude fibre</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.3</CELL><CELL COL="2">Potato peelings, steamed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &gt; 93 %</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.4</CELL><CELL COL="2">Potato cuttings, raw</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &gt; 88 %</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.5</CELL><CELL COL="2">Potato scrapings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &gt; 93 %</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.6</CELL><CELL COL="2">Potato, mashed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude fibre</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.7</CELL><CELL COL="2">Potato flakes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude fibre</P><P>Ash insoluble in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.8</CELL><CELL COL="2">Potato pulp</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &lt; 77 % or &gt; 88 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.9</CELL><CELL COL="2">Potato pulp, dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.10</CELL><CELL COL="2">Potato protein</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.11</CELL><CELL COL="2">Potato protein, hydrolysed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.12</CELL><CELL COL="2">Potato protein, fermented</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.13</CELL><CELL COL="2">Potato protein fermented, liquid</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.14</CELL><CELL COL="2">Potato juice, concentrated</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &lt; 50 % or &gt; 60 %</P><P>If moisture &lt; 50 %: — Crude protein — Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.15</CELL><CELL COL="2">Potato granules</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.9.1</CELL><CELL COL="2">Sweet potato</CELL><CELL COL="3"><HT TYPE="ITALIC">Ipomoea batatas L.</HT></CELL><CELL COL="4"><P>Moisture if &lt; 57 % or &gt; 78 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.10.1</CELL><CELL COL="2">Jerusalem artichoke [Topinambur]</CELL><CELL COL="3"><HT TYPE="ITALIC">Helianthus tuberosus L.</HT></CELL><CELL COL="4"><P>Moisture if &lt; 75 % or &gt; 80 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.11.1</CELL><CELL COL="2">Red radish juice</CELL><CELL COL="3"><HT TYPE="ITALIC">Raphanus sativus L.</HT></CELL><CELL COL="4"><P>Moisture if &lt; 30 % or &gt; 50 %</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>5. Other seeds and fruits, and products derived thereof</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Number</CELL><CELL COL="2">Name</CELL><CELL COL="3">Description</CELL><CELL COL="4">Compulsory declarations</CELL></ROW>
            <ROW><CELL COL="1">5.1.1</CELL><CELL COL="2">Acorn</CELL><CELL COL="3"><HT TYPE="ITALIC">Quercus robur L.; Quercus petraea (Matt.) Liebl.; Quercus suber L.; Quercus</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.1.2</CELL><CELL COL="2">Acorn, dehulled</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.2.1</CELL><CELL COL="2">Almond</CELL><CELL COL="3"><HT TYPE="ITALIC">Prunus dulcis</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.2.2</CELL><CELL COL="2">Almond hulls</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.2.3</CELL><CELL COL="2">Almond kernel expeller</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.3.1</CELL><CELL COL="2">Anise seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Pimpinella anisum</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.4.1</CELL><CELL COL="2">Apple pulp, dried; [apple pomace, dried]</CELL><CELL COL="3"><HT TYPE="ITALIC">Malus domestica</HT></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.4.2</CELL><CELL COL="2">Apple pulp, pressed; [apple pomace, pressed]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.4.3</CELL><CELL COL="2">Apple molasses</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P><P>Crude oils and fats, if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">5.5.1</CELL><CELL COL="2">Sugar beet seed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.6.1</CELL><CELL COL="2">Buckwheat</CELL><CELL COL="3"><HT TYPE="ITALIC">Fagopyrum esculentum</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.6.2</CELL><CELL COL="2">Buckwheat hulls and bran</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.6.3</CELL><CELL COL="2">Buckwheat middlings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">5.7.1</CELL><CELL COL="2">Red cabbage seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica oleracea var. capitata f. Rubra</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.8.1</CELL><CELL COL="2">Canary grass seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Phalaris canariensis</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.9.1</CELL><CELL COL="2">Caraway seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Carum carvi L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.12.1</CELL><CELL COL="2">Whole or broken chestnuts</CELL><CELL COL="3"><HT TYPE="ITALIC">Castanea spp.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.13.1</CELL><CELL COL="2">Citrus pulp</CELL><CELL COL="3"><HT TYPE="ITALIC">Citrus (L.) spp.</HT></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.13.2</CELL><CELL COL="2">Citrus pulp, dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.14.1</CELL><CELL COL="2">Red clover seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Trifolium pratense L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.14.2</CELL><CELL COL="2">White clover seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Trifolium repens L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.15.1</CELL><CELL COL="2">Coffee skins</CELL><CELL COL="3"><HT TYPE="ITALIC">Coffea</HT></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.16.1</CELL><CELL COL="2">Cornflower seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Centaurea cyanus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.17.1</CELL><CELL COL="2">Cucumber seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Cucumis sativus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.18.1</CELL><CELL COL="2">Cypress seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Cupressus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.19.1</CELL><CELL COL="2">Date fruit</CELL><CELL COL="3"><HT TYPE="ITALIC">Phoenix dactylifera L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.19.2</CELL><CELL COL="2">Date seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Phoenix dactylifera L.</HT></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.20.1</CELL><CELL COL="2">Fennel seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Foeniculum vulgare Mill.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.21.1</CELL><CELL COL="2">Fig fruit</CELL><CELL COL="3"><HT TYPE="ITALIC">Ficus carica L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.22.1</CELL><CELL COL="2">Fruit kernels</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.22.2</CELL><CELL COL="2">Fruit pulp</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.22.3</CELL><CELL COL="2">Fruit pulp, dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.23.1</CELL><CELL COL="2">Garden cress</CELL><CELL COL="3"><HT TYPE="ITALIC">Lepidium sativum L.</HT></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.24.1</CELL><CELL COL="2">Graminaceous seeds</CELL><CELL COL="3"><HT TYPE="ITALIC">Poaceae; Cyperaceae; Juncaceae</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.25.1</CELL><CELL COL="2">Grape pips</CELL><CELL COL="3"><HT TYPE="ITALIC">Vitis L.</HT></CELL><CELL COL="4"><P>Crude fat</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.25.2</CELL><CELL COL="2">Grape pips meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.25.3</CELL><CELL COL="2">Grape pulp [grape marc]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.25.4</CELL><CELL COL="2">Grape pips soluble</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.26.1</CELL><CELL COL="2">Hazelnut</CELL><CELL COL="3"><HT TYPE="ITALIC">Corylus (L.) spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.26.2</CELL><CELL COL="2">Hazelnut expeller</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.27.1</CELL><CELL COL="2">Pectin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.28.1</CELL><CELL COL="2">Perilla seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Perilla frutescens L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.29.1</CELL><CELL COL="2">Pine nut</CELL><CELL COL="3"><HT TYPE="ITALIC">Pinus (L.) spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.30.1</CELL><CELL COL="2">Pistachio</CELL><CELL COL="3"><HT TYPE="ITALIC">Pistacia vera L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.31.1</CELL><CELL COL="2">Plantago seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Plantago (L.) spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.32.1</CELL><CELL COL="2">Radish seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Raphanus sativus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.33.1</CELL><CELL COL="2">Spinach seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Spinacia oleracea L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.34.1</CELL><CELL COL="2">Thistle seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Carduus marianus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.35.1</CELL><CELL COL="2">Tomato pulp [tomato pomace]</CELL><CELL COL="3"><HT TYPE="ITALIC">Solanum lycopersicum L.</HT></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.36.1</CELL><CELL COL="2">Yarrow seed</CELL><CELL COL="3"><HT TYPE="ITALIC">Achillea millefolium L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.37.1</CELL><CELL COL="2">Apricot kernel expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Prunus armeniaca L.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.38.1</CELL><CELL COL="2">Black cumin expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Bunium persicum L.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.39.1</CELL><CELL COL="2">Borage seed expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Borago officinalis L.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.40.1</CELL><CELL COL="2">Evening primrose expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Oenothera L.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.41.1</CELL><CELL COL="2">Pomegranate expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Punica granatum L.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">5.42.1</CELL><CELL COL="2">Walnut kernel expeller</CELL><CELL COL="3"><HT TYPE="ITALIC">Juglans regia L.</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>6. Forages and roughage, and products derived thereof</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Number</CELL><CELL COL="2">Name</CELL><CELL COL="3">Description</CELL><CELL COL="4">Compulsory declarations</CELL></ROW>
            <ROW><CELL COL="1">6.1.1</CELL><CELL COL="2">Beet leaves</CELL><CELL COL="3"><HT TYPE="ITALIC">Beta spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.2.1</CELL><CELL COL="2">Cereal plants</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble, in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">6.3.1</CELL><CELL COL="2">Cereals straw</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.3.2</CELL><CELL COL="2">Cereal straw, treated</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium, if treated with NaOH</P></CELL></ROW>
            <ROW><CELL COL="1">6.4.1</CELL><CELL COL="2">Clover meal</CELL><CELL COL="3"><HT TYPE="ITALIC">Trifolium spp.; Medicago sativa L.; Medicago var. Martyn</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P><P>Ash insoluble, in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">6.5.1</CELL><CELL COL="2">Forage meal [grass meal]; [green meal]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P><P>Ash insoluble, in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.1</CELL><CELL COL="2">Hay</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble, in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.2</CELL><CELL COL="2">Grass; herbs; legume plants, dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble, in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.3</CELL><CELL COL="2">Grass; herbs; legume plants; [green forage]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble, in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.4</CELL><CELL COL="2">Green silage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble, in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.5</CELL><CELL COL="2">Haylage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble, in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">6.7.1</CELL><CELL COL="2">Hemp flour</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">6.7.2</CELL><CELL COL="2">Hemp fibre</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">6.8.1</CELL><CELL COL="2">Horse bean straw</CELL><CELL COL="3"><HT TYPE="ITALIC">Vicia faba L. ssp. faba var. equina Pers.; Vicia faba L. ssp. faba var. minuta (Alef.) Mansf.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.9.1</CELL><CELL COL="2">Linseed straw</CELL><CELL COL="3"><HT TYPE="ITALIC">Linum usitatissimum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.1</CELL><CELL COL="2">Lucerne [alfalfa]</CELL><CELL COL="3"><HT TYPE="ITALIC">Medicago sativa L.; Medicago var. Martyn</HT></CELL><CELL COL="4"><P>Ash insoluble, in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.2</CELL><CELL COL="2">Lucerne, field dried; [alfalfa field dried]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ash insoluble, in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.3</CELL><CELL COL="2">Lucerne, high temperature dried [alfalfa, high temperature dried]; [dehydrated Lucerne]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P><P>Ash insoluble, in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.4</CELL><CELL COL="2">Lucerne, extruded [alfalfa, extruded]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.5</CELL><CELL COL="2">Lucerne meal [alfalfa meal]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P><P>Ash insoluble, in HCl, if &gt; 3,5 % of dry matter</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.6</CELL><CELL COL="2">Lucerne pomace [alfalfa pomace]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.7</CELL><CELL COL="2">Lucerne protein concentrate [alfalfa protein concentrate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Carotene</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.8</CELL><CELL COL="2">Lucerne solubles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">6.11.1</CELL><CELL COL="2">Maize silage</CELL><CELL COL="3"><HT TYPE="ITALIC">Zea mays L. ssp. Mays</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.12.1</CELL><CELL COL="2">Pea straw</CELL><CELL COL="3"><HT TYPE="ITALIC">Pisum spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.13.1</CELL><CELL COL="2">Rapeseed straw</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica napus L. ssp. oleifera (Metzg.) Sinsk.; Brassica napus L. var. glauca (Roxb.) O.E. Schulz; Brassica rapa ssp. oleifera (Metzg.)</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>7. Other plants, algae and products derived thereof</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Number</CELL><CELL COL="2">Name</CELL><CELL COL="3">Description</CELL><CELL COL="4">Compulsory declarations</CELL></ROW>
            <ROW><CELL COL="1">7.1.1</CELL><CELL COL="2">Algae</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash</P><P>Iodine if &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.2</CELL><CELL COL="2">Algae, dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash</P><P>Iodine if &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.3</CELL><CELL COL="2">Algae meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash</P><P>Iodine if &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.4</CELL><CELL COL="2">Algal oil</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P><P>Moisture if &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.6</CELL><CELL COL="2">Seaweed meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash</P><P>Iodine if &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.7</CELL><CELL COL="2">Algae meal from Asparagopsis</CELL><CELL COL="3"><HT TYPE="ITALIC">Asparagopsis</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash</P><P>Iodine if &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.2.1</CELL><CELL COL="2">Fungi, dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">7.3.1</CELL><CELL COL="2">Barks</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">7.4.1</CELL><CELL COL="2">Blossoms, dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">7.5.1</CELL><CELL COL="2">Broccoli, dried</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica oleracea L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.1</CELL><CELL COL="2">(Sugar) cane molasses</CELL><CELL COL="3"><HT TYPE="ITALIC">Saccharum L.</HT></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose</P><P>Moisture, if &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">7.6.2</CELL><CELL COL="2">(Sugar) cane Molasses, partially desugared</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose</P><P>Moisture, if &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">7.6.3</CELL><CELL COL="2">(Cane) sugar [sucrose]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.4</CELL><CELL COL="2">Cane bagasse</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">7.7.1</CELL><CELL COL="2">Leaves, dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">7.8.1</CELL><CELL COL="2">Lignocellulose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.8.2</CELL><CELL COL="2">Powdercellulose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.9.1</CELL><CELL COL="2">Liquorice root</CELL><CELL COL="3"><HT TYPE="ITALIC">Glycyrrhiza L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.10.1</CELL><CELL COL="2">Mint</CELL><CELL COL="3"><HT TYPE="ITALIC">Mentha apicata; Mentha piperita; Mentha viridis (L.)</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.11.1</CELL><CELL COL="2">Spinach, dried</CELL><CELL COL="3"><HT TYPE="ITALIC">Spinacia oleracea L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.12.1</CELL><CELL COL="2">Mojave yucca</CELL><CELL COL="3"><HT TYPE="ITALIC">Yucca schidigera Roezl</HT></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">7.12.2</CELL><CELL COL="2">Yucca [Schidigera] juice</CELL><CELL COL="3"><HT TYPE="ITALIC">Yucca Schidigera</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.13.1</CELL><CELL COL="2">Vegetable carbon; [charcoal]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.14.1</CELL><CELL COL="2">Wood</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fibre</P></CELL></ROW>
            <ROW><CELL COL="1">7.14.2</CELL><CELL COL="2">Wood molasses</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose</P></CELL></ROW>
            <ROW><CELL COL="1">7.15.1</CELL><CELL COL="2">Waxy-leaf nightshade meal</CELL><CELL COL="3"><HT TYPE="ITALIC">Solanum glaucophyllum</HT></CELL><CELL COL="4"><P>Crude fibre</P><P>Vitamin D3</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>8. Milk products and products derived thereof</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Number</CELL><CELL COL="2">Name</CELL><CELL COL="3">Description</CELL><CELL COL="4">Compulsory declarations</CELL></ROW>
            <ROW><CELL COL="1">8.1.1</CELL><CELL COL="2">Butter and butter products</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Lactose</P><P>Moisture if &gt; 6 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.2.1</CELL><CELL COL="2">Buttermilk/buttermilk powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Lactose</P><P>Moisture if &gt; 6 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.3.1</CELL><CELL COL="2">Casein</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Moisture if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.4.1</CELL><CELL COL="2">Caseinate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Moisture if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.5.1</CELL><CELL COL="2">Cheese and cheese products</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">8.6.1</CELL><CELL COL="2">Colostrum/colostrum powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">8.7.1</CELL><CELL COL="2">Dairy by-products</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture</P><P>Crude protein</P><P>Crude fat</P><P>Total sugars, calculated as sucrose</P></CELL></ROW>
            <ROW><CELL COL="1">8.8.1</CELL><CELL COL="2">Fermented milk products</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">8.9.1</CELL><CELL COL="2">Lactose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.10.1</CELL><CELL COL="2">Milk/milk powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Moisture if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.11.1</CELL><CELL COL="2">Skimmed milk/skimmed milk powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Moisture if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.12.1</CELL><CELL COL="2">Milk fat</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">8.13.1</CELL><CELL COL="2">Milk protein powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.14.1</CELL><CELL COL="2">Condensed and evaporated milk and their products</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Moisture if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.15.1</CELL><CELL COL="2">Milk permeate/Milk permeate powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude ash</P><P>Crude protein</P><P>Lactose</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.16.1</CELL><CELL COL="2">Milk retentate/milk retentate powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude ash</P><P>Lactose</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.17.1</CELL><CELL COL="2">Whey/whey powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Lactose</P><P>Moisture if &gt; 8 %</P><P>Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">8.18.1</CELL><CELL COL="2">Delactosed whey/delactosed whey powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Lactose</P><P>Moisture if &gt; 8 %</P><P>Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">8.19.1</CELL><CELL COL="2">Whey protein/whey protein powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.20.1</CELL><CELL COL="2">Demineralised, delactosed whey/demineralised, delactosed whey powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Lactose</P><P>Crude ash</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.21.1</CELL><CELL COL="2">Whey permeate/whey permeate powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude ash</P><P>Crude protein</P><P>Lactose</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.22.1</CELL><CELL COL="2">Whey retentate/whey retentate powder</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude ash</P><P>Lactose</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>9. Land animal products and products derived thereof</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Number</CELL><CELL COL="2">Name</CELL><CELL COL="3">Description</CELL><CELL COL="4">Compulsory declarations</CELL></ROW>
            <ROW><CELL COL="1">9.1.1</CELL><CELL COL="2">Animal by-products</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.2.1</CELL><CELL COL="2">Animal fat</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P><P>Moisture if &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.3.1</CELL><CELL COL="2">Apiculture by-products</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose</P></CELL></ROW>
            <ROW><CELL COL="1">9.4.1</CELL><CELL COL="2">Processed animal protein</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.5.1</CELL><CELL COL="2">Gelatine process derived proteins</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.6.1</CELL><CELL COL="2">Hydrolysed animal proteins</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.7.1</CELL><CELL COL="2">Blood meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.8.1</CELL><CELL COL="2">Blood products</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.9.1</CELL><CELL COL="2">Catering reflux [catering recycling]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.10.1</CELL><CELL COL="2">Collagen</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.11.1</CELL><CELL COL="2">Feather meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.12.1</CELL><CELL COL="2">Gelatine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.13.1</CELL><CELL COL="2">Greaves</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.14.1</CELL><CELL COL="2">Products of animal origin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.15.1</CELL><CELL COL="2">Eggs</CELL><CELL COL="3"><HT TYPE="ITALIC">Gallus gallus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.15.2</CELL><CELL COL="2">Albumen</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Method of denaturation, if applicable</P></CELL></ROW>
            <ROW><CELL COL="1">9.15.3</CELL><CELL COL="2">Egg products, dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Moisture if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.15.4</CELL><CELL COL="2">Egg powder, sugared</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Moisture if &gt; 5 %</P><P>Total sugars, calculated as sucrose</P></CELL></ROW>
            <ROW><CELL COL="1">9.15.5</CELL><CELL COL="2">Egg shells, dried</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">9.16.1</CELL><CELL COL="2">Terrestrial invertebrates, live</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.16.2</CELL><CELL COL="2">Terrestrial invertebrates, dead</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">9.17.1</CELL><CELL COL="2">Cholesterol from woolgrease</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>10. Fish, other aquatic animals and products derived thereof</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Number</CELL><CELL COL="2">Name</CELL><CELL COL="3">Description</CELL><CELL COL="4">Compulsory declarations</CELL></ROW>
            <ROW><CELL COL="1">10.1.1</CELL><CELL COL="2">Aquatic invertebrates</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">10.2.1</CELL><CELL COL="2">By-products from aquatic animals</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">10.3.1</CELL><CELL COL="2">Crustacea meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.1</CELL><CELL COL="2">Fish</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.2</CELL><CELL COL="2">Fish meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash, if &gt; 20 %</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.3</CELL><CELL COL="2">Fish solubles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Moisture if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.4</CELL><CELL COL="2">Fish protein, hydrolysed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash, if &gt; 20 %</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.5</CELL><CELL COL="2">Fishbone meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.6</CELL><CELL COL="2">Fish oil</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P><P>Moisture if &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.7</CELL><CELL COL="2">Fish oil, hydrogenated</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.8</CELL><CELL COL="2">Fish oil stearine [Winterized fish oil]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P><P>Moisture if &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.5.1</CELL><CELL COL="2">Krill oil</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.5.2</CELL><CELL COL="2">Krill protein concentrate, hydrolysed</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash, if &gt; 20 %</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.6.1</CELL><CELL COL="2">Marine annelid meal</CELL><CELL COL="3"><HT TYPE="ITALIC">Nereis virens M. Sars</HT></CELL><CELL COL="4"><P>Crude fat</P><P>Ash if &gt; 20 %</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.7.1</CELL><CELL COL="2">Marine zooplankton meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash, if &gt; 20 %</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.7.2</CELL><CELL COL="2">Marine zooplankton oil</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.8.1</CELL><CELL COL="2">Mollusc meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash, if &gt; 20 %</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.9.1</CELL><CELL COL="2">Squid meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash, if &gt; 20 %</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.10.1</CELL><CELL COL="2">Starfish meal [sea star meal]</CELL><CELL COL="3"><HT TYPE="ITALIC">Asteroidea; Asteroide</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash, if &gt; 20 %</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.11.1</CELL><CELL COL="2">Marine invertebrates meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Crude fat</P><P>Crude ash, if &gt; 20 %</P><P>Moisture if &gt; 8 %</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>11. Minerals and products derived thereof</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Number</CELL><CELL COL="2">Name</CELL><CELL COL="3">Description</CELL><CELL COL="4">Compulsory declarations</CELL></ROW>
            <ROW><CELL COL="1">11.1.1</CELL><CELL COL="2">Calcium carbonate [limestone]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.2</CELL><CELL COL="2">Calcareous marine shells</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.3</CELL><CELL COL="2">Calcium and magnesium carbonate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Magnesium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.4</CELL><CELL COL="2">Maerl</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.5</CELL><CELL COL="2">Lithothamn</CELL><CELL COL="3"><HT TYPE="ITALIC">Phymatolithon calcareum (Pall.)</HT></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.6</CELL><CELL COL="2">Calcium chloride</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.7</CELL><CELL COL="2">Calcium hydroxide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.8</CELL><CELL COL="2">Calcium sulphate anhydrous</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.9</CELL><CELL COL="2">Calcium sulphate hemihydrate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.10</CELL><CELL COL="2">Calcium sulphate dihydrate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.11</CELL><CELL COL="2">Calcium salts of organic acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Organic acid</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.12</CELL><CELL COL="2">Calcium oxide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.13</CELL><CELL COL="2">Calcium gluconate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.14</CELL><CELL COL="2">Calcium chelates</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.15</CELL><CELL COL="2">Calcium sulphate/carbonate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.16</CELL><CELL COL="2">Calcium pidolate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.17</CELL><CELL COL="2">Calcium carbonate-magnesium oxide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Magnesium</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.18</CELL><CELL COL="2">Calcium nitrate double salt</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Nitrogen</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.1</CELL><CELL COL="2">Magnesium oxide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P><P>Ash insoluble in HCl if &gt; 15 %,</P><P>Iron content as Fe2O3 if &gt; 5 %.</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.2</CELL><CELL COL="2">Magnesium sulphate heptahydrate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P><P>Sulphur</P><P>Ash insoluble in HCl if &gt; 15 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.3</CELL><CELL COL="2">Magnesium sulphate monohydrate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P><P>Sulphur</P><P>Ash insoluble in HCl if &gt; 15 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.4</CELL><CELL COL="2">Magnesium sulphate anhydrous</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P><P>Sulphur</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.5</CELL><CELL COL="2">Magnesium propionate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.6</CELL><CELL COL="2">Magnesium chloride</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P><P>Chlorine</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.7</CELL><CELL COL="2">Magnesium carbonate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.8</CELL><CELL COL="2">Magnesium hydroxide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.9</CELL><CELL COL="2">Magnesium potassium sulphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P><P>Potassium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.10</CELL><CELL COL="2">Magnesium salts of organic acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P><P>Organic acid</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.11</CELL><CELL COL="2">Magnesium gluconate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.12</CELL><CELL COL="2">Magnesium chelates</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.13</CELL><CELL COL="2">Magnesium pidolate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.1</CELL><CELL COL="2">Dicalcium phosphate [calcium hydrogen orthophosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Total phosphorus</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.2</CELL><CELL COL="2">Monodicalcium phosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus,</P><P>Calcium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.3</CELL><CELL COL="2">Monocalcium phosphate; [calcium tetrahydrogen diorthophosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Calcium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.4</CELL><CELL COL="2">Tricalcium phosphate [tricalcium orthophosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Total phosphorus</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.5</CELL><CELL COL="2">Calcium-magnesium phosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Magnesium</P><P>Total phosphorus</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.6</CELL><CELL COL="2">Defluorinated phosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Calcium</P><P>Sodium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.7</CELL><CELL COL="2">Dicalcium pyrophosphate; [Dicalcium diphosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Calcium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.8</CELL><CELL COL="2">Magnesium phosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Magnesium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.9</CELL><CELL COL="2">Sodium-calcium-magnesium phosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Magnesium</P><P>Calcium</P><P>Sodium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.10</CELL><CELL COL="2">Monosodium phosphate; [Sodium dihydrogen orthophosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Sodium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.11</CELL><CELL COL="2">Disodium phosphate; [Disodium hydrogen orthophosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Sodium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.12</CELL><CELL COL="2">Trisodium Phosphate; [Trisodium orthophosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Sodium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.13</CELL><CELL COL="2">Sodium pyrophosphate; [Tetrasodium diphosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Sodium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.14</CELL><CELL COL="2">Monopotassium phosphate; [Potassium dihydrogen orthophosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Potassium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.15</CELL><CELL COL="2">Dipotassium phosphate; [Di-potassium hydrogen orthophosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Potassium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.16</CELL><CELL COL="2">Calcium sodium phosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Calcium</P><P>Sodium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.17</CELL><CELL COL="2">Monoammonium phosphate; [Ammonium dihydrogen orthophosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total nitrogen</P><P>Total phosphorus</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.18</CELL><CELL COL="2">Diammonium phosphate; [Diammonium hydrogen orthophosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total nitrogen</P><P>Total phosphorus</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.19</CELL><CELL COL="2">Sodium tripolyphosphate; [Penta sodium triphosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Sodium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.20</CELL><CELL COL="2">Sodium magnesium phosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Magnesium</P><P>Sodium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.21</CELL><CELL COL="2">Magnesium hypophosphite</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P><P>Total phosphorus</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.22</CELL><CELL COL="2">Degelatinised bone meal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Calcium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.23</CELL><CELL COL="2">Bone ash</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Calcium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.24</CELL><CELL COL="2">Calcium polyphosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Calcium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.25</CELL><CELL COL="2">Calcium dihydrogen diphosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Calcium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.26</CELL><CELL COL="2">Magnesium acid pyrophosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Magnesium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.27</CELL><CELL COL="2">Disodium dihydrogen diphosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Sodium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.28</CELL><CELL COL="2">Trisodium diphosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Sodium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.29</CELL><CELL COL="2">Sodium polyphosphate; [Sodium hexametaphosphate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Sodium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.30</CELL><CELL COL="2">Tripotassium phosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Potassium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.31</CELL><CELL COL="2">Tetrapotassium di-phosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Potassium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.32</CELL><CELL COL="2">Pentapotassium tri-phosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Potassium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.33</CELL><CELL COL="2">Potassium polyphosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Potassium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.34</CELL><CELL COL="2">Calcium sodium polyphosphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total phosphorus</P><P>Sodium</P><P>Calcium</P><P>P insoluble in 2 % citric acid if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.1</CELL><CELL COL="2">Sodium chloride</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.2</CELL><CELL COL="2">Sodium bicarbonate [sodium hydrogencarbonate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.3</CELL><CELL COL="2">Sodium/ammonium (bi)carbonate [sodium/ammonium (hydrogen)carbonate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.4</CELL><CELL COL="2">Sodium carbonate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.5</CELL><CELL COL="2">Sodium sesquicarbonate [trisodium hydrogendicarbonate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.6</CELL><CELL COL="2">Sodium sulphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.7</CELL><CELL COL="2">Sodium salts of organic acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Organic acid</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.8</CELL><CELL COL="2">Sodium gluconate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.1</CELL><CELL COL="2">Potassium chloride</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.2</CELL><CELL COL="2">Potassium sulphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.3</CELL><CELL COL="2">Potassium carbonate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.4</CELL><CELL COL="2">Potassium bicarbonate [potassium hydrogen carbonate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassium</P><P>Ash insoluble in HCl if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.5</CELL><CELL COL="2">Potassium salts of organic acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassium</P><P>Organic acid</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.6</CELL><CELL COL="2">Potassium pidolate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassium</P><P>Ash insoluble in HCl if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.6.1</CELL><CELL COL="2">Flower of sulphur</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sulphur</P></CELL></ROW>
            <ROW><CELL COL="1">11.7.1</CELL><CELL COL="2">Attapulgite</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesium</P></CELL></ROW>
            <ROW><CELL COL="1">11.7.2</CELL><CELL COL="2">Quartz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.7.3</CELL><CELL COL="2">Cristobalite</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.8.1</CELL><CELL COL="2">Ammonium sulphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Nitrogen</P><P>Sulphur</P></CELL></ROW>
            <ROW><CELL COL="1">11.8.3</CELL><CELL COL="2">Ammonium salts of organic acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Nitrogen</P><P>Organic acid</P></CELL></ROW>
            <ROW><CELL COL="1">11.8.4</CELL><CELL COL="2">Ammonium lactate</CELL><CELL COL="3"><HT TYPE="ITALIC">Lactobacillus delbrueckii ssp. bulgaricus; Lactococcus lactis ssp.; Leuconostoc mesenteroides; Streptococcus thermophilus; Lactobacillus spp; Bifidobacterium spp.</HT></CELL><CELL COL="4"><P>Nitrogen</P><P>Crude ash</P><P>Potassium if &gt; 1,5 %</P><P>Magnesium if &gt; 1,5 %,</P><P>sodium if &gt; 1,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.8.5</CELL><CELL COL="2">Ammonium acetate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Nitrogen</P></CELL></ROW>
            <ROW><CELL COL="1">11.9.1</CELL><CELL COL="2">Flint grit (gizzard)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Particle size</P></CELL></ROW>
            <ROW><CELL COL="1">11.9.2</CELL><CELL COL="2">Redstone (gizzard)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Particle size</P><P>Moisture if &gt; 2 %</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>12. Products and by-products obtained by fermentation using micro-organisms, inactivated resulting in absence of live micro-organisms</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Number</CELL><CELL COL="2">Name</CELL><CELL COL="3">Description</CELL><CELL COL="4">Compulsory declarations</CELL></ROW>
            <ROW><CELL COL="1">12.1.5</CELL><CELL COL="2">Yeasts, inactivated [brewers' yeast, inactivated, if appropriate]</CELL><CELL COL="3"><HT TYPE="ITALIC">Saccharomyces bayanus; Saccharomyces cerevisiae; Saccharomyces pastorianus; Saccharomyces carlsbergensis; Kluyveromyces lactis; Kluyveromyces marxianus; Metschnikowia pulcherrima; Metschnikowia fructicola; Torulaspora delbrueckii; Cyberlindnera jadinii; Saccharomycodes ludwigii; Wickerhamomyces anomalus; Debaryomyces hansenii; Pichia guilliermondii; Yarrowia lypolitica; Brettanomyces ssp.</HT></CELL><CELL COL="4"><P>Moisture if &lt; 75 % or &gt; 97 %</P><P>If moisture &lt; 75 %: Crude protein</P><P>Propionic acid if &gt; 0,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.9</CELL><CELL COL="2">Single cell proteins from fungi</CELL><CELL COL="3"><HT TYPE="ITALIC">Aspergillus oryzae; Paecilomyces varioti; Trichoderma viride</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude ash</P><P>Propionic acid if &gt; 0,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.10</CELL><CELL COL="2">Product from Bacillus subtilis rich in protein</CELL><CELL COL="3"><HT TYPE="ITALIC">Bacillus subtilis</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude ash</P><P>Propionic acid if &gt; 0,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.12</CELL><CELL COL="2">Yeasts products</CELL><CELL COL="3"><HT TYPE="ITALIC">Saccharomyces bayanus; Saccharomyces cerevisiae; Saccharomyces pastorianus; Saccharomyces carlsbergensis; Kluyveromyces lactis; Kluyveromyces marxianus; Metschnikowia pulcherrima; Metschnikowia fructicola; Torulaspora delbrueckii; Cyberlindnera jadinii; Saccharomycodes ludwigii; Wickerhamomyces anomalus; Debaryomyces hansenii; Pichia guilliermondii; Yarrowia lypolitica; Brettanomyces ssp.</HT></CELL><CELL COL="4"><P>Moisture if &lt; 75 % or &gt; 97 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.13</CELL><CELL COL="2">Single cell proteins from bacteria</CELL><CELL COL="3"><HT TYPE="ITALIC">Methylophilus methylotrophus; Methylococcus capsulatus; Alcaligenes acidovorans; Aneurinibacillus danicus; Bacillus brevis; Bacillus firmus</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.14</CELL><CELL COL="2">Inactivated bacteria and parts thereof</CELL><CELL COL="3"><HT TYPE="ITALIC">Bifidobacterium spp.; Lactobacillus acidophilus; Lactobacillus delbrueckii ssp. bulgaricus; Lacticaseibacillus casei; Limosilactobacillus fermentum; Lactobacillus fermentum; Lacticaseibacillus paracasei; Lactobacillus paracasei; Lactiplantibacillus plantarum; Lactobacillus plantarum; Limosilactobacillus reuteri; Lactobacillus reuteri; Lacticaseibacillus rhamnosus; Lactobacillus rhamnosus; Lactobacillus helveticus; Streptococcus thermophiles</HT></CELL><CELL COL="4"><P>Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">12.2.8</CELL><CELL COL="2">Bacterial biomass rich in protein</CELL><CELL COL="3"><HT TYPE="ITALIC">Bacillus coagulans; Bacillus subtilis; Bacillus velezensis; Bacillus licheniformis; Bacillus smithii; Corynebacterium casei; Corynebacterium glutamicum; Corynebacterium melassecola; Ensifer adhaerens; Enterococcus faecium; Escherichia coli K12; Lactobacillaceae</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">12.2.9</CELL><CELL COL="2">Fungal biomass</CELL><CELL COL="3"><HT TYPE="ITALIC">Ashbya gossypii; Aspergillus niger; Aspergillus tubingensis; Aspergillus sojae; Neurospora intermedia; Neurospora tetrasperma; Trichoderma viride; Trichoderma longibrachiatum; Trichoderma reesei</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.1</CELL><CELL COL="2">Vinasses [condensed molasses soluble]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein</P><P>Substrate and indication of production process as appropriate</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.2</CELL><CELL COL="2">Co-products of (salts of) amino-acids production</CELL><CELL COL="3"><HT TYPE="ITALIC">Escherichia coli K12; Corynebacterium casei; Corynebacterium glutamicum; Corynebacterium melassecola</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.3</CELL><CELL COL="2">Co-products of enzymes production</CELL><CELL COL="3"><HT TYPE="ITALIC">Aspergillus niger; Aspergillus tubingensis; Aspergillus oryzae; Aspergillus sojae; Neurospora intermedia; Trichoderma longibrachiatum; Trichoderma viride; Trichoderma reesei</HT></CELL><CELL COL="4"><P>Crude protein</P><P>Crude ash</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.4</CELL><CELL COL="2">Bacterial product rich in polyhydroxybutyrate</CELL><CELL COL="3"><HT TYPE="ITALIC">Cupriavidus necator</HT></CELL><CELL COL="4"><P>Butyrate</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.5</CELL><CELL COL="2">Bacterial product rich in ammonium lactate</CELL><CELL COL="3"><HT TYPE="ITALIC">Lactobacillus delbrueckii ssp. bulgaricus; Lactobacillaceae; Lactococcus lactis; Leuconostoc mesenteroides; Streptococcus thermophiles; Bifidobacterium spp.</HT></CELL><CELL COL="4"><P>Nitrogen</P><P>Crude ash</P><P>Potassium if &gt; 1,5 %</P><P>Magnesium if &gt; 1,5 %,</P><P>sodium if &gt; 1,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.6</CELL><CELL COL="2">Co-product from the production of glucono-delta-lactone, rich in gluconic acid</CELL><CELL COL="3"><HT TYPE="ITALIC">Gluconobacter oxydans; Aspergillus niger</HT></CELL><CELL COL="4"><P>Gluconic acid</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>13. Miscellaneous</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Number</CELL><CELL COL="2">Name</CELL><CELL COL="3">Description</CELL><CELL COL="4">Compulsory declarations</CELL></ROW>
            <ROW><CELL COL="1">13.1.1</CELL><CELL COL="2">Products from the bakery and pasta industry</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Total sugars, calculated as sucrose,</P><P>Crude fat, if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.2</CELL><CELL COL="2">Products from the pastry industry</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Total sugars, calculated as sucrose,</P><P>Crude fat, if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.3</CELL><CELL COL="2">Products of the breakfast cereal manufacture</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein, if &gt; 10 %</P><P>Crude fibre</P><P>Crude oils/fats, if &gt; 10 %,</P><P>Starch, if &gt; 30 %</P><P>Total sugars, calculated as sucrose, if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.4</CELL><CELL COL="2">Products from the confectionery industry</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude fat, if &gt; 5 %</P><P>Total sugars, calculated as sucrose</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.5</CELL><CELL COL="2">Products of the ice-cream industry</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Total sugars, calculated as sucrose,</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.6</CELL><CELL COL="2">Products and co-products from processing fresh fruits and vegetables</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude fibre</P><P>Crude fat, if &gt; 5 %</P><P>Ash insoluble in HCl, if &gt; 3,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.7</CELL><CELL COL="2">Products from the processing of plants</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude Fibre</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.8</CELL><CELL COL="2">Products from processing of spices and seasonings</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein, if &gt; 10 %</P><P>Crude fibre</P><P>Crude oils/fats, if &gt; 10 %,</P><P>Starch, if &gt; 30 %</P><P>Total sugars, calculated as sucrose, if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.9</CELL><CELL COL="2">Products from the processing of herbs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude Fibre</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.10</CELL><CELL COL="2">Products from the potato processing industry</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P><P>Crude fibre</P><P>Crude fat, if &gt; 5 %</P><P>Ash insoluble in HCl, if &gt; 3,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.11</CELL><CELL COL="2">Products and co-products of the sauces production</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.12</CELL><CELL COL="2">Products and co-products from the savoury snacks industry</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.13</CELL><CELL COL="2">Products from the ready-to-eat food industry</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat, if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.14</CELL><CELL COL="2">Plants co-products from spirits production</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude protein, if &gt; 10 %</P><P>Crude fibre</P><P>Crude oils/fats, if &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.15</CELL><CELL COL="2">Feed beer</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Alcohol content</P><P>Moisture if &lt; 75 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.16</CELL><CELL COL="2">Sweet flavored drink</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose.</P><P>Moisture if &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.17</CELL><CELL COL="2">Fruit Syrup</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose</P><P>Moisture if &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.18</CELL><CELL COL="2">Sweet flavored syrup</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose.</P><P>Moisture if &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.19</CELL><CELL COL="2">Used food factory vegetable oils</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture, if &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.1</CELL><CELL COL="2">Caramelised sugars</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.2</CELL><CELL COL="2">Dextrose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.3</CELL><CELL COL="2">Fructose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.4</CELL><CELL COL="2">Glucose syrup</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.5</CELL><CELL COL="2">Glucose molasses</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.6</CELL><CELL COL="2">Xylose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.7</CELL><CELL COL="2">Lactulose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.8</CELL><CELL COL="2">Glucosamine (Chitosamine)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium or Potassium, as applicable</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.9</CELL><CELL COL="2">Xylo-oligosaccharide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.10</CELL><CELL COL="2">Gluco-oligosaccharide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.11</CELL><CELL COL="2">Fructo-oligosaccharides</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.12</CELL><CELL COL="2">Trehalose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>trehalose if &lt; 98,0 % (on anhydrous base),</P><P>moisture if &gt; 11,0 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.1</CELL><CELL COL="2">Starch</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.2</CELL><CELL COL="2">Starch, pre-gelatinised</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.3</CELL><CELL COL="2">Starch mixture</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Starch</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.4</CELL><CELL COL="2">Starch hydrolysates cake</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &lt; 25 % or &gt; 45 %</P><P>If moisture &lt; 25 %: — Crude fat — Crude protein</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.5</CELL><CELL COL="2">Dextrin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.6</CELL><CELL COL="2">Maltodextrin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.4.1</CELL><CELL COL="2">Polydextrose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.1</CELL><CELL COL="2">Polyols</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.2</CELL><CELL COL="2">Isomalt</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.3</CELL><CELL COL="2">Mannitol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.4</CELL><CELL COL="2">Xylitol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.5</CELL><CELL COL="2">Sorbitol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.1</CELL><CELL COL="2">Acid oils from chemical refining</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P><P>Moisture if &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.2</CELL><CELL COL="2">Fatty acids esterified with glycerol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &gt; 1 %</P><P>Crude fat</P><P>Nickel if &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.3</CELL><CELL COL="2">Mono di and tri glycerides of fatty acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P><P>Nickel if &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.4</CELL><CELL COL="2">Salts of fatty acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat (after hydrolysis)</P><P>Moisture</P><P>Ca or Na or K or Mg (when appropriate)</P><P>Nickel if &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.5</CELL><CELL COL="2">Fatty acid distillates from physical refining</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P><P>Moisture if &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.6</CELL><CELL COL="2">Crude fatty acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P><P>Moisture if &gt; 1 %</P><P>Nickel if &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.7</CELL><CELL COL="2">Pure distilled fatty acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P><P>Moisture if &gt; 1 %</P><P>Nickel if &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.8</CELL><CELL COL="2">Soap stocks</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Moisture if &lt; 40 and &gt; 50 %</P><P>Ca or Na or K or Mg, as appropriate</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.9</CELL><CELL COL="2">Mono- and diglycerides of fatty acids esterified with organic acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.10</CELL><CELL COL="2">Sucrose esters of fatty acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.11</CELL><CELL COL="2">Sucroglycerides of fatty acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Total sugars, calculated as sucrose</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.12</CELL><CELL COL="2">Palmitoylglucosamine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P><P>Moisture if &gt; 2 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.13</CELL><CELL COL="2">Salt of lactylates of fatty acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P><P>Moisture if &gt; 1 %</P><P>Nickel if &gt; 20 ppm</P><P>Ca or Na or K or Mg as appropriate</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.14</CELL><CELL COL="2">Palmitoylethanolamide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude fat</P><P>Moisture if &gt; 2 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.8.1</CELL><CELL COL="2">Glycerine, crude [Glycerol, crude]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Glycerol</P><P>Potassium if &gt; 1,5 %</P><P>Sodium if &gt; 1,5 %</P><P>Nickel if &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.8.2</CELL><CELL COL="2">Glycerine [Glycerol]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Glycerol if &lt; 99 % on dry matter basis</P><P>Sodium if &gt; 0,1 %</P><P>Potassium if &gt; 0,1 %</P><P>Nickel if &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.9.1</CELL><CELL COL="2">Methyl sulphonyl methane</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sulphur</P></CELL></ROW>
            <ROW><CELL COL="1">13.10.1</CELL><CELL COL="2">Peat</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude Fibre</P></CELL></ROW>
            <ROW><CELL COL="1">13.10.2</CELL><CELL COL="2">Leonardite</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Crude Fibre</P></CELL></ROW>
            <ROW><CELL COL="1">13.11.1</CELL><CELL COL="2">Propylene glycol; [1,2-propanediol]; [propane-1,2-diol]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.11.2</CELL><CELL COL="2">Mono-esters of propylene glycol and fatty acids</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Propylene glycol</P><P>Crude fat</P></CELL></ROW>
            <ROW><CELL COL="1">13.12.1</CELL><CELL COL="2">Hyaluronic acid</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium or Potassium, as applicable</P></CELL></ROW>
            <ROW><CELL COL="1">13.12.2</CELL><CELL COL="2">Chondroitin sulphate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
      </GR.SEQ>
    </CONTENTS></CONS.ANNEX>
  </CONS.DOC>
</CONS.ACT>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Facts of Regulation (EU) No 68/2013 as amended by 2022/1104, without its legal descriptions.
     Model-translated from the English, not the official wording. One row to a line. -->
<CONS.ACT>
  <INFO.CONSLEG CONSLEG.REF="2013R0068" START.DATE="20220724"/>
  <CONS.DOC>
    <BIB.INSTANCE><LG.DOC>IT</LG.DOC></BIB.INSTANCE>
    <TITLE><TI><P>Catalogo delle materie prime per mangimi</P></TI></TITLE>
    <CONS.ANNEX><CONTENTS>
      <GR.SEQ LEVEL="1">
        <TITLE><TI><P>PARTE B</P></TI><STI><P>Glossario dei processi</P></STI></TITLE>
        <TBL COLS="4"><CORPUS>
          <ROW TYPE="HEADER"><CELL COL="1"><IE/></CELL><CELL COL="2">Processo</CELL><CELL COL="3">Definizione</CELL><CELL COL="4">Denominazione comune/qualificativo</CELL></ROW>
          <ROW><CELL COL="1">1</CELL><CELL COL="2">Frazionamento ad aria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Frazionato ad aria</CELL></ROW>
          <ROW><CELL COL="1">2</CELL><CELL COL="2">Aspirazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Aspirato</CELL></ROW>
          <ROW><CELL COL="1">3</CELL><CELL COL="2">Scottatura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Scottato</CELL></ROW>
          <ROW><CELL COL="1">4</CELL><CELL COL="2">Decolorazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Decolorato</CELL></ROW>
          <ROW><CELL COL="1">5</CELL><CELL COL="2">Refrigerazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Refrigerato</CELL></ROW>
          <ROW><CELL COL="1">6</CELL><CELL COL="2">Trinciatura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Trinciato</CELL></ROW>
          <ROW><CELL COL="1">7</CELL><CELL COL="2">Pulitura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pulito/selezionato</CELL></ROW>
          <ROW><CELL COL="1">8</CELL><CELL COL="2">Concentrazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Concentrato</CELL></ROW>
          <ROW><CELL COL="1">9</CELL><CELL COL="2">Condensazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Condensato</CELL></ROW>
          <ROW><CELL COL="1">10</CELL><CELL COL="2">Cottura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Cotto</CELL></ROW>
          <ROW><CELL COL="1">11</CELL><CELL COL="2">Frantumazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Frantumato</CELL></ROW>
          <ROW><CELL COL="1">12</CELL><CELL COL="2">Cristallizzazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Cristallizzato</CELL></ROW>
          <ROW><CELL COL="1">13</CELL><CELL COL="2">Decorticazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Decorticato, parzialmente decorticato</CELL></ROW>
          <ROW><CELL COL="1">14</CELL><CELL COL="2">Sbucciatura/sgusciatura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Sbucciato o sgusciato</CELL></ROW>
          <ROW><CELL COL="1">15</CELL><CELL COL="2">Depectinizzazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Depectinizzato</CELL></ROW>
          <ROW><CELL COL="1">16</CELL><CELL COL="2">Disseccamento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Disseccato o disidratato</CELL></ROW>
          <ROW><CELL COL="1">17</CELL><CELL COL="2">Demucillaginazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Demucillaginato</CELL></ROW>
          <ROW><CELL COL="1">18</CELL><CELL COL="2">Dezuccheraggio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Dezuccherato, parzialmente dezuccherato</CELL></ROW>
          <ROW><CELL COL="1">19</CELL><CELL COL="2">Detossificazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Detossificato</CELL></ROW>
          <ROW><CELL COL="1">20</CELL><CELL COL="2">Distillazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Distillato</CELL></ROW>
          <ROW><CELL COL="1">21</CELL><CELL COL="2">Essiccazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Essiccato naturalmente o essiccato artificialmente, a seconda dei casi</CELL></ROW>
          <ROW><CELL COL="1">22</CELL><CELL COL="2">Insilamento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Insilato</CELL></ROW>
          <ROW><CELL COL="1">23</CELL><CELL COL="2">Evaporazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Evaporato</CELL></ROW>
          <ROW><CELL COL="1">24</CELL><CELL COL="2">Espansione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Espanso o soffiato</CELL></ROW>
          <ROW><CELL COL="1">25</CELL><CELL COL="2">Spremitura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Panello di pressione/panello e olio/grasso</CELL></ROW>
          <ROW><CELL COL="1">26</CELL><CELL COL="2">Estrazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Estratto/olio/zucchero o coprodotto di estrazione/farina di estrazione/melasso/polpa, a seconda dei casi</CELL></ROW>
          <ROW><CELL COL="1">27</CELL><CELL COL="2">Estrusione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Estruso</CELL></ROW>
          <ROW><CELL COL="1">28</CELL><CELL COL="2">Fermentazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fermentato</CELL></ROW>
          <ROW><CELL COL="1">29</CELL><CELL COL="2">Filtrazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Filtrato</CELL></ROW>
          <ROW><CELL COL="1">30</CELL><CELL COL="2">Fioccatura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fiocchi</CELL></ROW>
          <ROW><CELL COL="1">31</CELL><CELL COL="2">Molitura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Farina, crusca, farinetta o cruschello, a seconda dei casi</CELL></ROW>
          <ROW><CELL COL="1">32</CELL><CELL COL="2">Winterizzazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Winterizzato</CELL></ROW>
          <ROW><CELL COL="1">33</CELL><CELL COL="2">Frammentazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Frammentato</CELL></ROW>
          <ROW><CELL COL="1">34</CELL><CELL COL="2">Frittura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fritto</CELL></ROW>
          <ROW><CELL COL="1">35</CELL><CELL COL="2">Gelificazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Gelificato</CELL></ROW>
          <ROW><CELL COL="1">36</CELL><CELL COL="2">Granulazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Granulato</CELL></ROW>
          <ROW><CELL COL="1">37</CELL><CELL COL="2">Triturazione/macinazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Triturato o macinato</CELL></ROW>
          <ROW><CELL COL="1">38</CELL><CELL COL="2">Riscaldamento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Riscaldato / Trattato termicamente</CELL></ROW>
          <ROW><CELL COL="1">39</CELL><CELL COL="2">Idrogenazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Idrogenato, parzialmente idrogenato</CELL></ROW>
          <ROW><CELL COL="1">40</CELL><CELL COL="2">Idrolisi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Idrolizzato</CELL></ROW>
          <ROW><CELL COL="1">41</CELL><CELL COL="2">Liquefazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Liquefatto</CELL></ROW>
          <ROW><CELL COL="1">42</CELL><CELL COL="2">Macerazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Macerato</CELL></ROW>
          <ROW><CELL COL="1">43</CELL><CELL COL="2">Maltaggio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Maltato</CELL></ROW>
          <ROW><CELL COL="1">44</CELL><CELL COL="2">Fusione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fuso</CELL></ROW>
          <ROW><CELL COL="1">45</CELL><CELL COL="2">Micronizzazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Micronizzato</CELL></ROW>
          <ROW><CELL COL="1">46</CELL><CELL COL="2">Precottura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Precotto</CELL></ROW>
          <ROW><CELL COL="1">47</CELL><CELL COL="2">Pastorizzazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pastorizzato</CELL></ROW>
          <ROW><CELL COL="1">48</CELL><CELL COL="2">Pelatura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pelato</CELL></ROW>
          <ROW><CELL COL="1">49</CELL><CELL COL="2">Pellettatura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pellet, pellettato</CELL></ROW>
          <ROW><CELL COL="1">50</CELL><CELL COL="2">Lavorazione del riso</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Lavorato</CELL></ROW>
          <ROW><CELL COL="1">51</CELL><CELL COL="2">Pregelatinizzazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pregelatinizzato</CELL></ROW>
          <ROW><CELL COL="1">52</CELL><CELL COL="2">Pressatura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pressato</CELL></ROW>
          <ROW><CELL COL="1">53</CELL><CELL COL="2">Raffinazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Raffinato, parzialmente raffinato</CELL></ROW>
          <ROW><CELL COL="1">54</CELL><CELL COL="2">Torrefazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Torrefatto</CELL></ROW>
          <ROW><CELL COL="1">55</CELL><CELL COL="2">Laminazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Laminato</CELL></ROW>
          <ROW><CELL COL="1">56</CELL><CELL COL="2">Protezione ruminale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Ruminoprotetto mediante l'azione di [inserire la voce pertinente]</CELL></ROW>
          <ROW><CELL COL="1">57</CELL><CELL COL="2">Setacciatura/Vagliatura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Setacciato, abburattato, vagliato</CELL></ROW>
          <ROW><CELL COL="1">58</CELL><CELL COL="2">Scrematura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Scremato</CELL></ROW>
          <ROW><CELL COL="1">59</CELL><CELL COL="2">Affettatura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Affettato</CELL></ROW>
          <ROW><CELL COL="1">60</CELL><CELL COL="2">Ammollo/Immersione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Ammollato</CELL></ROW>
          <ROW><CELL COL="1">61</CELL><CELL COL="2">Essiccazione a spruzzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Essiccato [a spruzzo], in polvere</CELL></ROW>
          <ROW><CELL COL="1">62</CELL><CELL COL="2">Trattamento al vapore</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Trattato al vapore</CELL></ROW>
          <ROW><CELL COL="1">63</CELL><CELL COL="2">Tostatura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Tostato</CELL></ROW>
          <ROW><CELL COL="1">64</CELL><CELL COL="2">Ultrafiltrazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Ultrafiltrato</CELL></ROW>
          <ROW><CELL COL="1">65</CELL><CELL COL="2">Degerminazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Privato del germe, degerminato</CELL></ROW>
          <ROW><CELL COL="1">66</CELL><CELL COL="2">Micronizzazione a infrarossi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Micronizzato a infrarossi</CELL></ROW>
          <ROW><CELL COL="1">67</CELL><CELL COL="2">Scissione di oli/grassi e di oli/grassi idrogenati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Scisso</CELL></ROW>
          <ROW><CELL COL="1">68</CELL><CELL COL="2">Sonicazione a ultrasuoni</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Sonicato</CELL></ROW>
          <ROW><CELL COL="1">69</CELL><CELL COL="2">Rimozione meccanica degli imballaggi alimentari</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Disimballato meccanicamente</CELL></ROW>
          <ROW><CELL COL="1">70</CELL><CELL COL="2">Trattamento alcalino [trattamento con soda]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Trattato con soda</CELL></ROW>
        </CORPUS></TBL>
      </GR.SEQ>
      <GR.SEQ LEVEL="1">
        <TITLE><TI><P>PARTE C</P></TI><STI><P>Elenco delle materie prime per mangimi</P></STI></TITLE>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>1. Cereali e prodotti derivati</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numero</CELL><CELL COL="2">Denominazione</CELL><CELL COL="3">Descrizione</CELL><CELL COL="4">Dichiarazioni obbligatorie</CELL></ROW>
            <ROW><CELL COL="1">1.1.1</CELL><CELL COL="2">Orzo</CELL><CELL COL="3"><HT TYPE="ITALIC">Hordeum vulgare L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.2</CELL><CELL COL="2">Orzo soffiato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.3</CELL><CELL COL="2">Orzo torrefatto</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido, se &gt; 10 %</P><P>Proteina grezza, se &gt; 15 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.4</CELL><CELL COL="2">Fiocchi di orzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.5</CELL><CELL COL="2">Fibra di orzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Proteina grezza, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.6</CELL><CELL COL="2">Pula di orzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Proteina grezza, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.7</CELL><CELL COL="2">Farinetta di orzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.8</CELL><CELL COL="2">Proteina di orzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.9</CELL><CELL COL="2">Mangime a base di proteine di orzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 45 % o &gt; 60 %</P><P>Se l'umidità è &lt; 45 %: — Proteina grezza — Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.10</CELL><CELL COL="2">Solubili di orzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.11</CELL><CELL COL="2">Crusca di orzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.12</CELL><CELL COL="2">Amido liquido di orzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Se l'umidità è &lt; 50 %: — Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.13</CELL><CELL COL="2">Residui della vagliatura dell'orzo da malto</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Ceneri grezze, se &gt; 2,2 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.14</CELL><CELL COL="2">Frazioni fini di orzo da malto e di malto</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.15</CELL><CELL COL="2">Glumelle di orzo da malto</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.16</CELL><CELL COL="2">Trebbie umide di distilleria di orzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 65 % o &gt; 88 %</P><P>Se l'umidità è &lt; 65 %: — Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.17</CELL><CELL COL="2">Solubili umidi di distilleria di orzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 45 % o &gt; 70 %</P><P>Se l'umidità è &lt; 45 %: — Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.18</CELL><CELL COL="2">Malto</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.19</CELL><CELL COL="2">Radichette di malto</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.1</CELL><CELL COL="2">Granturco</CELL><CELL COL="3"><HT TYPE="ITALIC">Zea mays L. ssp. mays</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.2</CELL><CELL COL="2">Fiocchi di granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.3</CELL><CELL COL="2">Farinetta di granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Amido</P><P>Grassi grezzi, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.4</CELL><CELL COL="2">Crusca di granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.5</CELL><CELL COL="2">Tutoli di granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.6</CELL><CELL COL="2">Residui della vagliatura del granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.7</CELL><CELL COL="2">Fibra di granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 50 % o &gt; 70 %</P><P>Se l'umidità è &lt; 50 %: — Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.8</CELL><CELL COL="2">Proteina di granturco [glutine di granturco]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 70 % o &gt; 90 %</P><P>Se l'umidità è &lt; 70 %: — Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.9</CELL><CELL COL="2">Mangime a base di proteine di granturco [semola glutinata di granturco]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 40 % o &gt; 65 %</P><P>Se l'umidità è &lt; 40 %: — Proteina grezza — Fibra grezza — Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.10</CELL><CELL COL="2">Germe di granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 40 % o &gt; 60 %</P><P>Se l'umidità è &lt; 40 %: — Proteina grezza — Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.11</CELL><CELL COL="2">Panello di germe di granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.12</CELL><CELL COL="2">Farina di estrazione di germe di granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.13</CELL><CELL COL="2">Olio greggio di germe di granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.14</CELL><CELL COL="2">Granturco soffiato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.15</CELL><CELL COL="2">Acqua di macerazione del granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 45 % o &gt; 65 %</P><P>Se l'umidità è &lt; 45 %: — Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.16</CELL><CELL COL="2">Insilato di granturco dolce</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.17</CELL><CELL COL="2">Granturco degerminato frantumato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.18</CELL><CELL COL="2">Semola di granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.19</CELL><CELL COL="2">Mangime a base di farina di estrazione di germe di granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.20</CELL><CELL COL="2">Pastone di granella e tutoli di granturco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.21</CELL><CELL COL="2">Pastone di granella e tutoli di granturco con brattee</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.3.1</CELL><CELL COL="2">Miglio</CELL><CELL COL="3"><HT TYPE="ITALIC">Panicum miliaceum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.1</CELL><CELL COL="2">Avena</CELL><CELL COL="3"><HT TYPE="ITALIC">Avena sativa L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.2</CELL><CELL COL="2">Avena decorticata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.3</CELL><CELL COL="2">Fiocchi di avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.4</CELL><CELL COL="2">Farinetta di avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.5</CELL><CELL COL="2">Crusca di avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.6</CELL><CELL COL="2">Pula di avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.7</CELL><CELL COL="2">Avena soffiata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.8</CELL><CELL COL="2">Tritello di avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.9</CELL><CELL COL="2">Farina di avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.10</CELL><CELL COL="2">Farina di avena da foraggio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.11</CELL><CELL COL="2">Cruschello di avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.5.1</CELL><CELL COL="2">Farina di estrazione di semi di quinoa</CELL><CELL COL="3"><HT TYPE="ITALIC">Chenopodium quinoa Willd.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.1</CELL><CELL COL="2">Rotture di riso</CELL><CELL COL="3"><HT TYPE="ITALIC">Oryza sativa L.</HT></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.2</CELL><CELL COL="2">Riso lavorato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.3</CELL><CELL COL="2">Riso pregelatinizzato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.4</CELL><CELL COL="2">Riso estruso</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.5</CELL><CELL COL="2">Fiocchi di riso</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.6</CELL><CELL COL="2">Riso semigreggio</CELL><CELL COL="3"><HT TYPE="ITALIC">Oryza sativa L.</HT></CELL><CELL COL="4"><P>Amido</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.7</CELL><CELL COL="2">Riso da foraggio macinato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.8</CELL><CELL COL="2">Farina di riso</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.9</CELL><CELL COL="2">Farina di riso semigreggio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.10</CELL><CELL COL="2">Crusca di riso</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.11</CELL><CELL COL="2">Crusca di riso con carbonato di calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Carbonato di calcio</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.12</CELL><CELL COL="2">Crusca di riso disoleata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.13</CELL><CELL COL="2">Olio di crusca di riso</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.14</CELL><CELL COL="2">Farinetta di riso</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido, se &gt; 20 %</P><P>Proteina grezza, se &gt; 10 %</P><P>Grassi grezzi, se &gt; 5 %</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.15</CELL><CELL COL="2">Farinetta di riso con carbonato di calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P><P>Carbonato di calcio</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.16</CELL><CELL COL="2">Riso</CELL><CELL COL="3"><HT TYPE="ITALIC">Oryza sativa L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.17</CELL><CELL COL="2">Germe di riso</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.18</CELL><CELL COL="2">Panello di germe di riso</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.20</CELL><CELL COL="2">Proteina di riso</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.21</CELL><CELL COL="2">Mangime liquido di riso</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.22</CELL><CELL COL="2">Riso soffiato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.23</CELL><CELL COL="2">Riso fermentato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.24</CELL><CELL COL="2">Riso malformato lavorato/riso gessato lavorato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.25</CELL><CELL COL="2">Riso immaturo lavorato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.7.1</CELL><CELL COL="2">Segale</CELL><CELL COL="3"><HT TYPE="ITALIC">Secale cereale L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.7.2</CELL><CELL COL="2">Farinetta di segale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.7.3</CELL><CELL COL="2">Cruschello di segale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.7.4</CELL><CELL COL="2">Crusca di segale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.8.1</CELL><CELL COL="2">Sorgo [milo]</CELL><CELL COL="3"><HT TYPE="ITALIC">Sorghum bicolor (L.) Moench</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.8.2</CELL><CELL COL="2">Sorgo bianco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.8.3</CELL><CELL COL="2">Mangime a base di sorgo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.9.1</CELL><CELL COL="2">Spelta</CELL><CELL COL="3"><HT TYPE="ITALIC">Triticum spelta L.; Triticum dicoccum Schrank; Triticum monococcum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.9.2</CELL><CELL COL="2">Crusca di spelta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.9.3</CELL><CELL COL="2">Pula di spelta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.9.4</CELL><CELL COL="2">Farinetta di spelta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.10.1</CELL><CELL COL="2">Triticale</CELL><CELL COL="3"><HT TYPE="ITALIC">Triticum × Secale cereale L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.1</CELL><CELL COL="2">Frumento</CELL><CELL COL="3"><HT TYPE="ITALIC">Triticum aestivum L.; Triticum durum Desf.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.2</CELL><CELL COL="2">Radichette di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.3</CELL><CELL COL="2">Frumento pregelatinizzato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.4</CELL><CELL COL="2">Farinetta di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.5</CELL><CELL COL="2">Fiocchi di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.6</CELL><CELL COL="2">Cruschello di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.7</CELL><CELL COL="2">Crusca di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.8</CELL><CELL COL="2">Particelle di frumento maltato e fermentato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.10</CELL><CELL COL="2">Fibra di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 60 % o &gt; 80 %</P><P>Se l'umidità è &lt; 60 %: — Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.11</CELL><CELL COL="2">Germe di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.12</CELL><CELL COL="2">Germe di frumento fermentato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.13</CELL><CELL COL="2">Panello di germe di frumento</CELL><CELL COL="3"><HT TYPE="ITALIC">Triticum aestivum L.; Triticum durum Desf.; Triticum spelta L.; Triticum dicoccum Schrank; Triticum monococcum L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.15</CELL><CELL COL="2">Proteina di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.16</CELL><CELL COL="2">Semola glutinata di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 45 % o &gt; 60 %</P><P>Se l'umidità è &lt; 45 %: — Proteina grezza — Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.18</CELL><CELL COL="2">Glutine vitale di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.19</CELL><CELL COL="2">Amido liquido di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 65 % o &gt; 85 %</P><P>Se l'umidità è &lt; 65 %: — Amido</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.20</CELL><CELL COL="2">Amido di frumento contenente proteine, parzialmente dezuccherato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Amido</P><P>Zuccheri totali espressi in saccarosio</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.21</CELL><CELL COL="2">Solubili di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 55 % o &gt; 85 %</P><P>Se l'umidità è &lt; 55 %: — Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.22</CELL><CELL COL="2">Concentrato di lievito di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 60 % o &gt; 80 %</P><P>Se l'umidità è &lt; 60 %: — Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.23</CELL><CELL COL="2">Residui della vagliatura del frumento da malto</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.24</CELL><CELL COL="2">Frazioni fini di frumento da malto e di malto</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.25</CELL><CELL COL="2">Glumelle di frumento da malto</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.26</CELL><CELL COL="2">Aleurone di frumento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.2</CELL><CELL COL="2">Farina di cereali</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.3</CELL><CELL COL="2">Concentrato proteico di cereali</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.4</CELL><CELL COL="2">Residui della vagliatura dei cereali</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.5</CELL><CELL COL="2">Germe di cereali</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.6</CELL><CELL COL="2">Sciroppo di borlande di cereali</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 45 % o &gt; 70 %</P><P>Se l'umidità è &lt; 45 %: — Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.7</CELL><CELL COL="2">Trebbie umide di distilleria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 65 % o &gt; 88 %</P><P>Se l'umidità è &lt; 65 %: — Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.8</CELL><CELL COL="2">Solubili concentrati di distilleria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 65 % o &gt; 88 %</P><P>Se l'umidità è &lt; 65 %: Proteina grezza, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.9</CELL><CELL COL="2">Trebbie e solubili di distilleria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 60 % o &gt; 80 %</P><P>Se l'umidità è &lt; 60 %: — Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.10</CELL><CELL COL="2">Trebbie essiccate di distilleria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.11</CELL><CELL COL="2">Trebbie scure di distilleria [trebbie essiccate e solubili di distilleria]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.12</CELL><CELL COL="2">Trebbie di birra</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 65 % o &gt; 88 %</P><P>Se l'umidità è &lt; 65 %: — Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.13</CELL><CELL COL="2">Trebbie di whisky</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 65 % o &gt; 88 %</P><P>Se l'umidità è &lt; 65 %: — Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.14</CELL><CELL COL="2">Trebbie da filtrazione del mosto</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 65 % o &gt; 88 %</P><P>Se l'umidità è &lt; 65 %: — Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.15</CELL><CELL COL="2">Borlanda di prima distillazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.16</CELL><CELL COL="2">Sciroppo di borlanda di prima distillazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 45 % o &gt; 70 %</P><P>Se l'umidità è &lt; 45 %: — Proteina grezza</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>2. Semi oleosi, frutti oleosi e prodotti derivati</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numero</CELL><CELL COL="2">Denominazione</CELL><CELL COL="3">Descrizione</CELL><CELL COL="4">Dichiarazioni obbligatorie</CELL></ROW>
            <ROW><CELL COL="1">2.1.1</CELL><CELL COL="2">Panello di babassu</CELL><CELL COL="3"><HT TYPE="ITALIC">Orbignya</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.2.1</CELL><CELL COL="2">Semi di camelina</CELL><CELL COL="3"><HT TYPE="ITALIC">Camelina sativa L. Crantz</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.2.2</CELL><CELL COL="2">Panello di camelina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.2.3</CELL><CELL COL="2">Farina di estrazione di camelina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.3.1</CELL><CELL COL="2">Gusci di cacao</CELL><CELL COL="3"><HT TYPE="ITALIC">Theobroma cacao L.</HT></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.3.2</CELL><CELL COL="2">Bucce di cacao</CELL><CELL COL="3"><HT TYPE="ITALIC">Theobroma cacao L.</HT></CELL><CELL COL="4"><P>Fibra grezza</P><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.3.3</CELL><CELL COL="2">Farina di estrazione di semi di cacao parzialmente decorticati</CELL><CELL COL="3"><HT TYPE="ITALIC">Theobroma cacao L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.4.1</CELL><CELL COL="2">Panello di copra</CELL><CELL COL="3"><HT TYPE="ITALIC">Cocos nucifera L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.4.2</CELL><CELL COL="2">Panello idrolizzato di copra</CELL><CELL COL="3"><HT TYPE="ITALIC">Cocos nucifera L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.4.3</CELL><CELL COL="2">Farina di estrazione di copra</CELL><CELL COL="3"><HT TYPE="ITALIC">Cocos nucifera L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.5.1</CELL><CELL COL="2">Semi di cotone</CELL><CELL COL="3"><HT TYPE="ITALIC">Gossypium spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.5.2</CELL><CELL COL="2">Farina di estrazione di semi di cotone parzialmente decorticati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.5.3</CELL><CELL COL="2">Panello di semi di cotone</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.1</CELL><CELL COL="2">Panello di arachidi parzialmente decorticate</CELL><CELL COL="3"><HT TYPE="ITALIC">Arachis hypogaea L.; Arachis</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.2</CELL><CELL COL="2">Farina di estrazione di arachidi parzialmente decorticate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.3</CELL><CELL COL="2">Panello di arachidi decorticate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.4</CELL><CELL COL="2">Farina di estrazione di arachidi decorticate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.5</CELL><CELL COL="2">Arachidi</CELL><CELL COL="3"><HT TYPE="ITALIC">Arachis hypogaea; Arachis</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.7.1</CELL><CELL COL="2">Panello di kapok</CELL><CELL COL="3"><HT TYPE="ITALIC">Ceiba pentadra L. Gaertn.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.8.1</CELL><CELL COL="2">Semi di lino</CELL><CELL COL="3"><HT TYPE="ITALIC">Linum usitatissimum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.8.2</CELL><CELL COL="2">Panello di semi di lino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.8.3</CELL><CELL COL="2">Farina di estrazione di semi di lino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.8.4</CELL><CELL COL="2">Mangime a base di panello di semi di lino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.8.5</CELL><CELL COL="2">Mangime a base di farina di estrazione di semi di lino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.9.1</CELL><CELL COL="2">Crusca di senape</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica juncea L.</HT></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.9.2</CELL><CELL COL="2">Farina di estrazione di semi di senape</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.10.1</CELL><CELL COL="2">Semi di niger</CELL><CELL COL="3"><HT TYPE="ITALIC">Guizotia abyssinica (L. F.) Cass</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.10.2</CELL><CELL COL="2">Panello di semi di niger</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.11.1</CELL><CELL COL="2">Sansa di oliva</CELL><CELL COL="3"><HT TYPE="ITALIC">Olea europea L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">2.11.2</CELL><CELL COL="2">Mangime a base di farina di olive disoleata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.11.3</CELL><CELL COL="2">Farina di olive disoleata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.12.1</CELL><CELL COL="2">Panello di palmisti</CELL><CELL COL="3"><HT TYPE="ITALIC">Elaeis guineensis Jacq.; Corozo oleifera (HBK) L. H. Bailey; Elaeis melanococca auct.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">2.12.2</CELL><CELL COL="2">Farina di estrazione di palmisti</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.13.1</CELL><CELL COL="2">Semi di zucca e di zucchina</CELL><CELL COL="3"><HT TYPE="ITALIC">Cucurbita pepo L.; Cucurbita</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.13.2</CELL><CELL COL="2">Panello di semi di zucca e di zucchina</CELL><CELL COL="3"><HT TYPE="ITALIC">Cucurbita pepo; Cucurbita</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.1</CELL><CELL COL="2">Semi di colza</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica napus L. ssp. oleifera (Metzg.) Sinsk.; Brassica napus L. var. glauca (Roxb.) O.E. Schulz; Brassica rapa ssp. oleifera (Metzg.) Sinsk.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.2</CELL><CELL COL="2">Panello di semi di colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.3</CELL><CELL COL="2">Farina di estrazione di semi di colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.4</CELL><CELL COL="2">Semi di colza estrusi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.5</CELL><CELL COL="2">Concentrato proteico di semi di colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.6</CELL><CELL COL="2">Mangime a base di panello di semi di colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.7</CELL><CELL COL="2">Mangime a base di farina di estrazione di semi di colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.15.1</CELL><CELL COL="2">Semi di cartamo</CELL><CELL COL="3"><HT TYPE="ITALIC">Carthamus tinctorius L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.15.2</CELL><CELL COL="2">Farina di estrazione di semi di cartamo parzialmente decorticati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.15.3</CELL><CELL COL="2">Bucce di cartamo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.16.1</CELL><CELL COL="2">Semi di sesamo</CELL><CELL COL="3"><HT TYPE="ITALIC">Sesamum indicum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.17.1</CELL><CELL COL="2">Semi di sesamo parzialmente decorticati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.17.2</CELL><CELL COL="2">Bucce di sesamo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.17.3</CELL><CELL COL="2">Panello di semi di sesamo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.1</CELL><CELL COL="2">(Semi di) soia tostati</CELL><CELL COL="3"><HT TYPE="ITALIC">Glycine max L. Merr.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.2</CELL><CELL COL="2">Panello di (semi di) soia</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.3</CELL><CELL COL="2">Farina di estrazione di (semi di) soia</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza, se &gt; 8 % sulla sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.4</CELL><CELL COL="2">Farina di estrazione di (semi di) soia decorticati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.5</CELL><CELL COL="2">Bucce di (semi di) soia</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.6</CELL><CELL COL="2">Semi di soia estrusi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.7</CELL><CELL COL="2">Concentrato proteico di (semi di) soia</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.8</CELL><CELL COL="2">Polpa di semi di soia [pasta di semi di soia]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.9</CELL><CELL COL="2">Melasso di semi di soia</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.10</CELL><CELL COL="2">Coprodotto della preparazione della soia</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.11</CELL><CELL COL="2">(Semi di) soia</CELL><CELL COL="3"><HT TYPE="ITALIC">Glycine max L. Merr.</HT></CELL><CELL COL="4"><P>Attività ureasica, se &gt; 0,4 mg N/g × min</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.12</CELL><CELL COL="2">Fiocchi di soia</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.13</CELL><CELL COL="2">Mangime a base di farina di estrazione di (semi di) soia</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza, se &gt; 8 % sulla sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.14</CELL><CELL COL="2">Mangime a base di farina di estrazione di (semi di) soia decorticati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.15</CELL><CELL COL="2">(Concentrato di) proteine fermentate di (semi di) soia</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.16</CELL><CELL COL="2">Farina di soia tostata o trattata al vapore</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.1</CELL><CELL COL="2">Semi di girasole</CELL><CELL COL="3"><HT TYPE="ITALIC">Helianthus annuus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.2</CELL><CELL COL="2">Panello di semi di girasole</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.3</CELL><CELL COL="2">Farina di estrazione di semi di girasole</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.4</CELL><CELL COL="2">Farina di estrazione di semi di girasole decorticati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.5</CELL><CELL COL="2">Bucce di semi di girasole</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.6</CELL><CELL COL="2">Mangime a base di farina di estrazione di semi di girasole</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.7</CELL><CELL COL="2">Mangime a base di farina di estrazione di semi di girasole decorticati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.8</CELL><CELL COL="2">Frazione ricca di proteine e povera di cellulosa della farina di estrazione di girasole</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.9</CELL><CELL COL="2">Frazione ricca di cellulosa della farina di estrazione di girasole</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.10</CELL><CELL COL="2">Frazione ricca di proteine e povera di cellulosa del mangime a base di farina di estrazione di girasole</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.11</CELL><CELL COL="2">Frazione ricca di cellulosa del mangime a base di farina di estrazione di girasole</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.20.1</CELL><CELL COL="2">Oli e grassi vegetali</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">2.21.1</CELL><CELL COL="2">Lecitine gregge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.22.1</CELL><CELL COL="2">Semi di canapa</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.22.2</CELL><CELL COL="2">Panello di canapa</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.22.3</CELL><CELL COL="2">Olio di semi di canapa</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><P>Umidità, se &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">2.23.1</CELL><CELL COL="2">Semi di papavero</CELL><CELL COL="3"><HT TYPE="ITALIC">Papaver somniferum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.23.2</CELL><CELL COL="2">Farina di estrazione di papavero</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">2.24.1</CELL><CELL COL="2">Semi di chia</CELL><CELL COL="3"><HT TYPE="ITALIC">Salvia hispanica L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>3. Semi di leguminose e prodotti derivati</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numero</CELL><CELL COL="2">Denominazione</CELL><CELL COL="3">Descrizione</CELL><CELL COL="4">Dichiarazioni obbligatorie</CELL></ROW>
            <ROW><CELL COL="1">3.1.1</CELL><CELL COL="2">Fagioli tostati</CELL><CELL COL="3"><HT TYPE="ITALIC">Phaseolus spp.; Vigna spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.1.2</CELL><CELL COL="2">Concentrato proteico di fagioli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.1</CELL><CELL COL="2">Carrube</CELL><CELL COL="3"><HT TYPE="ITALIC">Ceratonia siliqua L.</HT></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.3</CELL><CELL COL="2">Carrube frantumate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.4</CELL><CELL COL="2">Polvere di carrube [farina di carrube]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Zuccheri totali espressi in saccarosio</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.5</CELL><CELL COL="2">Germe di carruba</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.6</CELL><CELL COL="2">Panello di germe di carruba</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.7</CELL><CELL COL="2">Semi di carruba</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.8</CELL><CELL COL="2">Bucce di semi di carruba</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.3.1</CELL><CELL COL="2">Ceci</CELL><CELL COL="3"><HT TYPE="ITALIC">Cicer arietinum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.4.1</CELL><CELL COL="2">Vecciolo</CELL><CELL COL="3"><HT TYPE="ITALIC">Ervum ervilia L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.5.1</CELL><CELL COL="2">Semi di fieno greco</CELL><CELL COL="3"><HT TYPE="ITALIC">Trigonella foenum-graecum</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.6.1</CELL><CELL COL="2">Farina di guar</CELL><CELL COL="3"><HT TYPE="ITALIC">Cyamopsis tetragonoloba (L.) Taub</HT></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.6.2</CELL><CELL COL="2">Farina di germe di guar</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.7.1</CELL><CELL COL="2">Favette</CELL><CELL COL="3"><HT TYPE="ITALIC">Vicia faba L. ssp. faba var. equina Pers.; Vicia faba L. ssp. faba var. minuta (Alef.) Mansf.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.7.2</CELL><CELL COL="2">Fiocchi di favette</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.7.3</CELL><CELL COL="2">Pellicole di favette [bucce di fave]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.7.4</CELL><CELL COL="2">Favette decorticate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.7.5</CELL><CELL COL="2">Proteina di favette</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.8.1</CELL><CELL COL="2">Lenticchie</CELL><CELL COL="3"><HT TYPE="ITALIC">Lens culinaris a.o. Medik.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.8.2</CELL><CELL COL="2">Bucce di lenticchie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.1</CELL><CELL COL="2">Lupini dolci</CELL><CELL COL="3"><HT TYPE="ITALIC">Lupinus spp.</HT></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.2</CELL><CELL COL="2">Lupini dolci decorticati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.3</CELL><CELL COL="2">Pellicole di lupini [bucce di lupini]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.4</CELL><CELL COL="2">Polpa di lupini</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.5</CELL><CELL COL="2">Farinetta di lupini</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.6</CELL><CELL COL="2">Proteina di lupini</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.7</CELL><CELL COL="2">Farina proteica di lupini</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.10.1</CELL><CELL COL="2">Fagioli mungo</CELL><CELL COL="3"><HT TYPE="ITALIC">Vigna radiata L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.1</CELL><CELL COL="2">Piselli</CELL><CELL COL="3"><HT TYPE="ITALIC">Pisum spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.2</CELL><CELL COL="2">Crusca di piselli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.3</CELL><CELL COL="2">Fiocchi di piselli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.4</CELL><CELL COL="2">Farina di piselli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.5</CELL><CELL COL="2">Bucce di piselli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.6</CELL><CELL COL="2">Piselli decorticati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.7</CELL><CELL COL="2">Farinetta di piselli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.8</CELL><CELL COL="2">Residui della vagliatura dei piselli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.9</CELL><CELL COL="2">Proteina di piselli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.10</CELL><CELL COL="2">Polpa di piselli [fibra interna di piselli]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 70 % o &gt; 85 %</P><P>Amido</P><P>Fibra grezza</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.11</CELL><CELL COL="2">Solubili di piselli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 60 % o &gt; 85 %</P><P>Zuccheri totali espressi in saccarosio</P><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.12</CELL><CELL COL="2">Fibra di piselli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.13</CELL><CELL COL="2">Crema di piselli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 50 % o &gt; 85 %</P><P>Proteina grezza</P><P>Fibra grezza</P><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">3.12.1</CELL><CELL COL="2">Vecce</CELL><CELL COL="3"><HT TYPE="ITALIC">Vicia sativa L. var. sativa</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.13.1</CELL><CELL COL="2">Cicerchia</CELL><CELL COL="3"><HT TYPE="ITALIC">Lathyrus sativus L.</HT></CELL><CELL COL="4"><P>Metodo di trattamento termico</P></CELL></ROW>
            <ROW><CELL COL="1">3.14.1</CELL><CELL COL="2">Veccia articolata</CELL><CELL COL="3"><HT TYPE="ITALIC">Vicia monanthos Desf.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>4. Tuberi, radici e prodotti derivati</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numero</CELL><CELL COL="2">Denominazione</CELL><CELL COL="3">Descrizione</CELL><CELL COL="4">Dichiarazioni obbligatorie</CELL></ROW>
            <ROW><CELL COL="1">4.1.1</CELL><CELL COL="2">Barbabietola da zucchero</CELL><CELL COL="3"><HT TYPE="ITALIC">Beta vulgaris L. ssp. vulgaris var. altissima Doell</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.2</CELL><CELL COL="2">Colletti e code di barbabietola da zucchero</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 5 % della sostanza secca</P><P>Umidità, se &lt; 50 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.3</CELL><CELL COL="2">Zucchero (di barbabietola) [saccarosio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.4</CELL><CELL COL="2">Melasso di barbabietola (da zucchero)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P><P>Umidità, se &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.5</CELL><CELL COL="2">Melasso di barbabietola (da zucchero) parzialmente dezuccherato e/o debetainizzato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P><P>Umidità, se &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.6</CELL><CELL COL="2">Melasso di isomaltulosio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 40 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.7</CELL><CELL COL="2">Polpa umida di barbabietola (da zucchero)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 5 % della sostanza secca</P><P>Umidità, se &lt; 82 % o &gt; 92 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.8</CELL><CELL COL="2">Polpa pressata di barbabietola (da zucchero)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 5 % della sostanza secca</P><P>Umidità, se &lt; 65 % o &gt; 82 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.9</CELL><CELL COL="2">Polpa pressata di barbabietola (da zucchero), melassata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 5 % della sostanza secca</P><P>Umidità, se &lt; 65 % o &gt; 82 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.10</CELL><CELL COL="2">Polpa essiccata di barbabietola (da zucchero)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P><P>Zuccheri totali espressi in saccarosio, se &gt; 10,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.11</CELL><CELL COL="2">Polpa essiccata di barbabietola (da zucchero), melassata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P><P>Zuccheri totali espressi in saccarosio</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.12</CELL><CELL COL="2">Sciroppo di zucchero</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P><P>Umidità, se &gt; 35 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.13</CELL><CELL COL="2">Pezzi bolliti di barbabietola (da zucchero)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Se essiccato: ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P><P>Se pressato: ceneri insolubili in HCl, se &gt; 5 % della sostanza secca</P><P>Umidità, se &lt; 50 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.15</CELL><CELL COL="2">Melasso di barbabietola (da zucchero) ricco di betaina, liquido / essiccato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Tenore di betaina</P><P>Zuccheri totali espressi in saccarosio</P><P>Umidità, se &gt; 14 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.16</CELL><CELL COL="2">Isomaltulosio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.2.1</CELL><CELL COL="2">Succo di barbabietola rossa</CELL><CELL COL="3"><HT TYPE="ITALIC">Beta vulgaris convar. crassa var. conditiva</HT></CELL><CELL COL="4"><P>Umidità, se &lt; 50 % o &gt; 60 %</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.1</CELL><CELL COL="2">Carote</CELL><CELL COL="3"><HT TYPE="ITALIC">Daucus carota L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.2</CELL><CELL COL="2">Bucce di carote trattate al vapore</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P><P>Umidità, se &gt; 97 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.3</CELL><CELL COL="2">Raschiature di carote</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P><P>Umidità, se &gt; 97 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.4</CELL><CELL COL="2">Fiocchi di carote</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.5</CELL><CELL COL="2">Carote essiccate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.6</CELL><CELL COL="2">Mangime essiccato a base di carote</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.7</CELL><CELL COL="2">Succo di carota</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 40 % o &gt; 60 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.1</CELL><CELL COL="2">Radici di cicoria</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.2</CELL><CELL COL="2">Colletti e code di cicoria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P><P>Umidità, se &lt; 50 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.3</CELL><CELL COL="2">Semi di cicoria</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.4</CELL><CELL COL="2">Polpa pressata di cicoria</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><P>Fibra grezza</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P><P>Umidità, se &lt; 65 % o &gt; 82 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.5</CELL><CELL COL="2">Polpa essiccata di cicoria</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><P>Fibra grezza</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.6</CELL><CELL COL="2">Polvere di radici di cicoria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.7</CELL><CELL COL="2">Melasso di cicoria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Ceneri grezze</P><P>Umidità, se &lt; 20 % o &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.8</CELL><CELL COL="2">Borlanda di cicoria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Ceneri grezze</P><P>Umidità, se &lt; 30 % o &gt; 40 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.9</CELL><CELL COL="2">Inulina</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.; Inula helenium; Helianthus tuberosus</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.10</CELL><CELL COL="2">Sciroppo di oligofruttosio</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><P>Umidità, se &lt; 20 % o &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.11</CELL><CELL COL="2">Oligofruttosio essiccato</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.5.1</CELL><CELL COL="2">Aglio essiccato</CELL><CELL COL="3"><HT TYPE="ITALIC">Allium sativum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.6.1</CELL><CELL COL="2">Manioca [tapioca]; [cassava]</CELL><CELL COL="3"><HT TYPE="ITALIC">Manihot esculenta Crantz</HT></CELL><CELL COL="4"><P>Umidità, se &lt; 60 % o &gt; 70 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.6.2</CELL><CELL COL="2">Manioca essiccata [tapioca essiccata]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">4.7.1</CELL><CELL COL="2">Polpa di cipolle</CELL><CELL COL="3"><HT TYPE="ITALIC">Allium</HT></CELL><CELL COL="4"><P>Fibra grezza</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">4.7.2</CELL><CELL COL="2">Cipolle fritte</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">4.7.3</CELL><CELL COL="2">Solubili di cipolle essiccati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.1</CELL><CELL COL="2">Patate</CELL><CELL COL="3"><HT TYPE="ITALIC">Solanum tuberosum L.</HT></CELL><CELL COL="4"><P>Umidità, se &lt; 72 % o &gt; 88 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.2</CELL><CELL COL="2">Patate sbucciate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Fibra grezza</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.3</CELL><CELL COL="2">Bucce di patate trattate al vapore</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 93 %</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.4</CELL><CELL COL="2">Ritagli di patate crude</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 88 %</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.5</CELL><CELL COL="2">Raschiature di patate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 93 %</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.6</CELL><CELL COL="2">Purea di patate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Fibra grezza</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.7</CELL><CELL COL="2">Fiocchi di patate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Fibra grezza</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.8</CELL><CELL COL="2">Polpa di patate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 77 % o &gt; 88 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.9</CELL><CELL COL="2">Polpa di patate essiccata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.10</CELL><CELL COL="2">Proteina di patate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.11</CELL><CELL COL="2">Proteina di patate idrolizzata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.12</CELL><CELL COL="2">Proteina di patate fermentata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.13</CELL><CELL COL="2">Proteina di patate fermentata, liquida</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.14</CELL><CELL COL="2">Succo di patate concentrato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 50 % o &gt; 60 %</P><P>Se l'umidità è &lt; 50 %: — Proteina grezza — Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.15</CELL><CELL COL="2">Granuli di patate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.9.1</CELL><CELL COL="2">Patata dolce</CELL><CELL COL="3"><HT TYPE="ITALIC">Ipomoea batatas L.</HT></CELL><CELL COL="4"><P>Umidità, se &lt; 57 % o &gt; 78 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.10.1</CELL><CELL COL="2">Topinambur [carciofo di Gerusalemme]</CELL><CELL COL="3"><HT TYPE="ITALIC">Helianthus tuberosus L.</HT></CELL><CELL COL="4"><P>Umidità, se &lt; 75 % o &gt; 80 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.11.1</CELL><CELL COL="2">Succo di ravanello rosso</CELL><CELL COL="3"><HT TYPE="ITALIC">Raphanus sativus L.</HT></CELL><CELL COL="4"><P>Umidità, se &lt; 30 % o &gt; 50 %</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>5. Altri semi e frutti e prodotti derivati</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numero</CELL><CELL COL="2">Denominazione</CELL><CELL COL="3">Descrizione</CELL><CELL COL="4">Dichiarazioni obbligatorie</CELL></ROW>
            <ROW><CELL COL="1">5.1.1</CELL><CELL COL="2">Ghiande</CELL><CELL COL="3"><HT TYPE="ITALIC">Quercus robur L.; Quercus petraea (Matt.) Liebl.; Quercus suber L.; Quercus</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.1.2</CELL><CELL COL="2">Ghiande decorticate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.2.1</CELL><CELL COL="2">Mandorle</CELL><CELL COL="3"><HT TYPE="ITALIC">Prunus dulcis</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.2.2</CELL><CELL COL="2">Malli di mandorle</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.2.3</CELL><CELL COL="2">Panello di mandorle</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.3.1</CELL><CELL COL="2">Semi di anice</CELL><CELL COL="3"><HT TYPE="ITALIC">Pimpinella anisum</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.4.1</CELL><CELL COL="2">Polpa di mele essiccata [marco di mele essiccato]</CELL><CELL COL="3"><HT TYPE="ITALIC">Malus domestica</HT></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.4.2</CELL><CELL COL="2">Polpa di mele pressata [marco di mele pressato]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.4.3</CELL><CELL COL="2">Melasso di mele</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P><P>Oli e grassi grezzi, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">5.5.1</CELL><CELL COL="2">Semi di barbabietola da zucchero</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.6.1</CELL><CELL COL="2">Grano saraceno</CELL><CELL COL="3"><HT TYPE="ITALIC">Fagopyrum esculentum</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.6.2</CELL><CELL COL="2">Pula e crusca di grano saraceno</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.6.3</CELL><CELL COL="2">Farinetta di grano saraceno</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">5.7.1</CELL><CELL COL="2">Semi di cavolo rosso</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica oleracea var. capitata f. Rubra</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.8.1</CELL><CELL COL="2">Semi di scagliola</CELL><CELL COL="3"><HT TYPE="ITALIC">Phalaris canariensis</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.9.1</CELL><CELL COL="2">Semi di carvi</CELL><CELL COL="3"><HT TYPE="ITALIC">Carum carvi L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.12.1</CELL><CELL COL="2">Castagne intere o spezzate</CELL><CELL COL="3"><HT TYPE="ITALIC">Castanea spp.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.13.1</CELL><CELL COL="2">Pastazzo di agrumi</CELL><CELL COL="3"><HT TYPE="ITALIC">Citrus (L.) spp.</HT></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.13.2</CELL><CELL COL="2">Pastazzo di agrumi essiccato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.14.1</CELL><CELL COL="2">Semi di trifoglio violetto</CELL><CELL COL="3"><HT TYPE="ITALIC">Trifolium pratense L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.14.2</CELL><CELL COL="2">Semi di trifoglio bianco</CELL><CELL COL="3"><HT TYPE="ITALIC">Trifolium repens L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.15.1</CELL><CELL COL="2">Pellicole di caffè</CELL><CELL COL="3"><HT TYPE="ITALIC">Coffea</HT></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.16.1</CELL><CELL COL="2">Semi di fiordaliso</CELL><CELL COL="3"><HT TYPE="ITALIC">Centaurea cyanus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.17.1</CELL><CELL COL="2">Semi di cetriolo</CELL><CELL COL="3"><HT TYPE="ITALIC">Cucumis sativus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.18.1</CELL><CELL COL="2">Semi di cipresso</CELL><CELL COL="3"><HT TYPE="ITALIC">Cupressus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.19.1</CELL><CELL COL="2">Datteri</CELL><CELL COL="3"><HT TYPE="ITALIC">Phoenix dactylifera L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.19.2</CELL><CELL COL="2">Semi di dattero</CELL><CELL COL="3"><HT TYPE="ITALIC">Phoenix dactylifera L.</HT></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.20.1</CELL><CELL COL="2">Semi di finocchio</CELL><CELL COL="3"><HT TYPE="ITALIC">Foeniculum vulgare Mill.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.21.1</CELL><CELL COL="2">Fichi</CELL><CELL COL="3"><HT TYPE="ITALIC">Ficus carica L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.22.1</CELL><CELL COL="2">Mandorle di noccioli di frutta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.22.2</CELL><CELL COL="2">Polpa di frutta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.22.3</CELL><CELL COL="2">Polpa di frutta essiccata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.23.1</CELL><CELL COL="2">Crescione inglese</CELL><CELL COL="3"><HT TYPE="ITALIC">Lepidium sativum L.</HT></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.24.1</CELL><CELL COL="2">Semi di graminacee</CELL><CELL COL="3"><HT TYPE="ITALIC">Poaceae; Cyperaceae; Juncaceae</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.25.1</CELL><CELL COL="2">Vinaccioli</CELL><CELL COL="3"><HT TYPE="ITALIC">Vitis L.</HT></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.25.2</CELL><CELL COL="2">Farina di estrazione di vinaccioli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.25.3</CELL><CELL COL="2">Polpa d'uva [vinaccia]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.25.4</CELL><CELL COL="2">Solubili di vinaccioli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.26.1</CELL><CELL COL="2">Nocciole</CELL><CELL COL="3"><HT TYPE="ITALIC">Corylus (L.) spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.26.2</CELL><CELL COL="2">Panello di nocciole</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.27.1</CELL><CELL COL="2">Pectina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.28.1</CELL><CELL COL="2">Semi di perilla</CELL><CELL COL="3"><HT TYPE="ITALIC">Perilla frutescens L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.29.1</CELL><CELL COL="2">Pinoli</CELL><CELL COL="3"><HT TYPE="ITALIC">Pinus (L.) spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.30.1</CELL><CELL COL="2">Pistacchi</CELL><CELL COL="3"><HT TYPE="ITALIC">Pistacia vera L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.31.1</CELL><CELL COL="2">Semi di piantaggine</CELL><CELL COL="3"><HT TYPE="ITALIC">Plantago (L.) spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.32.1</CELL><CELL COL="2">Semi di ravanello</CELL><CELL COL="3"><HT TYPE="ITALIC">Raphanus sativus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.33.1</CELL><CELL COL="2">Semi di spinacio</CELL><CELL COL="3"><HT TYPE="ITALIC">Spinacia oleracea L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.34.1</CELL><CELL COL="2">Semi di cardo</CELL><CELL COL="3"><HT TYPE="ITALIC">Carduus marianus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.35.1</CELL><CELL COL="2">Polpa di pomodoro [buccette di pomodoro]</CELL><CELL COL="3"><HT TYPE="ITALIC">Solanum lycopersicum L.</HT></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.36.1</CELL><CELL COL="2">Semi di achillea</CELL><CELL COL="3"><HT TYPE="ITALIC">Achillea millefolium L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.37.1</CELL><CELL COL="2">Panello di armelline</CELL><CELL COL="3"><HT TYPE="ITALIC">Prunus armeniaca L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.38.1</CELL><CELL COL="2">Panello di cumino nero</CELL><CELL COL="3"><HT TYPE="ITALIC">Bunium persicum L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.39.1</CELL><CELL COL="2">Panello di semi di borragine</CELL><CELL COL="3"><HT TYPE="ITALIC">Borago officinalis L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.40.1</CELL><CELL COL="2">Panello di enotera</CELL><CELL COL="3"><HT TYPE="ITALIC">Oenothera L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.41.1</CELL><CELL COL="2">Panello di melagrana</CELL><CELL COL="3"><HT TYPE="ITALIC">Punica granatum L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">5.42.1</CELL><CELL COL="2">Panello di gherigli di noce</CELL><CELL COL="3"><HT TYPE="ITALIC">Juglans regia L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>6. Foraggi, foraggi grossolani e prodotti derivati</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numero</CELL><CELL COL="2">Denominazione</CELL><CELL COL="3">Descrizione</CELL><CELL COL="4">Dichiarazioni obbligatorie</CELL></ROW>
            <ROW><CELL COL="1">6.1.1</CELL><CELL COL="2">Foglie di barbabietola</CELL><CELL COL="3"><HT TYPE="ITALIC">Beta spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.2.1</CELL><CELL COL="2">Piante di cereali</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">6.3.1</CELL><CELL COL="2">Paglia di cereali</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.3.2</CELL><CELL COL="2">Paglia di cereali trattata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodio, se trattato con NaOH</P></CELL></ROW>
            <ROW><CELL COL="1">6.4.1</CELL><CELL COL="2">Farina di trifoglio</CELL><CELL COL="3"><HT TYPE="ITALIC">Trifolium spp.; Medicago sativa L.; Medicago var. Martyn</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">6.5.1</CELL><CELL COL="2">Farina di foraggio [farina di erba]; [farina verde]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.1</CELL><CELL COL="2">Fieno</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.2</CELL><CELL COL="2">Graminacee; erbe; leguminose, essiccate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.3</CELL><CELL COL="2">Graminacee; erbe; leguminose [foraggio verde]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.4</CELL><CELL COL="2">Insilato di foraggio verde</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.5</CELL><CELL COL="2">Fieno-silo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">6.7.1</CELL><CELL COL="2">Farina di canapa</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">6.7.2</CELL><CELL COL="2">Fibra di canapa</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">6.8.1</CELL><CELL COL="2">Paglia di favette</CELL><CELL COL="3"><HT TYPE="ITALIC">Vicia faba L. ssp. faba var. equina Pers.; Vicia faba L. ssp. faba var. minuta (Alef.) Mansf.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.9.1</CELL><CELL COL="2">Paglia di lino</CELL><CELL COL="3"><HT TYPE="ITALIC">Linum usitatissimum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.1</CELL><CELL COL="2">Erba medica [alfalfa]</CELL><CELL COL="3"><HT TYPE="ITALIC">Medicago sativa L.; Medicago var. Martyn</HT></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.2</CELL><CELL COL="2">Erba medica essiccata in campo [alfalfa essiccata in campo]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.3</CELL><CELL COL="2">Erba medica essiccata ad alta temperatura [alfalfa essiccata ad alta temperatura]; [erba medica disidratata]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.4</CELL><CELL COL="2">Erba medica estrusa [alfalfa estrusa]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.5</CELL><CELL COL="2">Farina di erba medica [farina di alfalfa]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P><P>Ceneri insolubili in HCl, se &gt; 3,5 % della sostanza secca</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.6</CELL><CELL COL="2">Residuo di spremitura di erba medica [residuo di spremitura di alfalfa]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.7</CELL><CELL COL="2">Concentrato proteico di erba medica [concentrato proteico di alfalfa]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Carotene</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.8</CELL><CELL COL="2">Solubili di erba medica</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">6.11.1</CELL><CELL COL="2">Insilato di granturco</CELL><CELL COL="3"><HT TYPE="ITALIC">Zea mays L. ssp. Mays</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.12.1</CELL><CELL COL="2">Paglia di piselli</CELL><CELL COL="3"><HT TYPE="ITALIC">Pisum spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.13.1</CELL><CELL COL="2">Paglia di colza</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica napus L. ssp. oleifera (Metzg.) Sinsk.; Brassica napus L. var. glauca (Roxb.) O.E. Schulz; Brassica rapa ssp. oleifera (Metzg.)</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>7. Altre piante, alghe e prodotti derivati</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numero</CELL><CELL COL="2">Denominazione</CELL><CELL COL="3">Descrizione</CELL><CELL COL="4">Dichiarazioni obbligatorie</CELL></ROW>
            <ROW><CELL COL="1">7.1.1</CELL><CELL COL="2">Alghe</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze</P><P>Iodio, se &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.2</CELL><CELL COL="2">Alghe essiccate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze</P><P>Iodio, se &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.3</CELL><CELL COL="2">Farina di alghe</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze</P><P>Iodio, se &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.4</CELL><CELL COL="2">Olio di alghe</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Umidità, se &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.6</CELL><CELL COL="2">Farina di alghe marine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze</P><P>Iodio, se &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.7</CELL><CELL COL="2">Farina di alghe Asparagopsis</CELL><CELL COL="3"><HT TYPE="ITALIC">Asparagopsis</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze</P><P>Iodio, se &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.2.1</CELL><CELL COL="2">Funghi essiccati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">7.3.1</CELL><CELL COL="2">Cortecce</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">7.4.1</CELL><CELL COL="2">Fiori essiccati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">7.5.1</CELL><CELL COL="2">Broccoli essiccati</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica oleracea L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.1</CELL><CELL COL="2">Melasso di canna (da zucchero)</CELL><CELL COL="3"><HT TYPE="ITALIC">Saccharum L.</HT></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P><P>Umidità, se &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">7.6.2</CELL><CELL COL="2">Melasso di canna (da zucchero) parzialmente dezuccherato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P><P>Umidità, se &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">7.6.3</CELL><CELL COL="2">Zucchero (di canna) [saccarosio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.4</CELL><CELL COL="2">Bagassa di canna</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">7.7.1</CELL><CELL COL="2">Foglie essiccate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">7.8.1</CELL><CELL COL="2">Lignocellulosa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.8.2</CELL><CELL COL="2">Cellulosa in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.9.1</CELL><CELL COL="2">Radice di liquirizia</CELL><CELL COL="3"><HT TYPE="ITALIC">Glycyrrhiza L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.10.1</CELL><CELL COL="2">Menta</CELL><CELL COL="3"><HT TYPE="ITALIC">Mentha apicata; Mentha piperita; Mentha viridis (L.)</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.11.1</CELL><CELL COL="2">Spinaci essiccati</CELL><CELL COL="3"><HT TYPE="ITALIC">Spinacia oleracea L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.12.1</CELL><CELL COL="2">Yucca del Mojave</CELL><CELL COL="3"><HT TYPE="ITALIC">Yucca schidigera Roezl</HT></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">7.12.2</CELL><CELL COL="2">Succo di Yucca [Schidigera]</CELL><CELL COL="3"><HT TYPE="ITALIC">Yucca Schidigera</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.13.1</CELL><CELL COL="2">Carbone vegetale [carbone di legna]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.14.1</CELL><CELL COL="2">Legno</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">7.14.2</CELL><CELL COL="2">Melasso di legno</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P></CELL></ROW>
            <ROW><CELL COL="1">7.15.1</CELL><CELL COL="2">Farina di Solanum glaucophyllum</CELL><CELL COL="3"><HT TYPE="ITALIC">Solanum glaucophyllum</HT></CELL><CELL COL="4"><P>Fibra grezza</P><P>Vitamina D3</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>8. Prodotti lattiero-caseari e prodotti derivati</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numero</CELL><CELL COL="2">Denominazione</CELL><CELL COL="3">Descrizione</CELL><CELL COL="4">Dichiarazioni obbligatorie</CELL></ROW>
            <ROW><CELL COL="1">8.1.1</CELL><CELL COL="2">Burro e prodotti del burro</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Lattosio</P><P>Umidità, se &gt; 6 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.2.1</CELL><CELL COL="2">Latticello/latticello in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Lattosio</P><P>Umidità, se &gt; 6 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.3.1</CELL><CELL COL="2">Caseina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Umidità, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.4.1</CELL><CELL COL="2">Caseinato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Umidità, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.5.1</CELL><CELL COL="2">Formaggio e prodotti caseari</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">8.6.1</CELL><CELL COL="2">Colostro/colostro in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">8.7.1</CELL><CELL COL="2">Sottoprodotti lattiero-caseari</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità</P><P>Proteina grezza</P><P>Grassi grezzi</P><P>Zuccheri totali espressi in saccarosio</P></CELL></ROW>
            <ROW><CELL COL="1">8.8.1</CELL><CELL COL="2">Prodotti a base di latte fermentato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">8.9.1</CELL><CELL COL="2">Lattosio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.10.1</CELL><CELL COL="2">Latte/latte in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Umidità, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.11.1</CELL><CELL COL="2">Latte scremato/latte scremato in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Umidità, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.12.1</CELL><CELL COL="2">Grasso del latte</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">8.13.1</CELL><CELL COL="2">Proteine del latte in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.14.1</CELL><CELL COL="2">Latte condensato ed evaporato e relativi prodotti</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Umidità, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.15.1</CELL><CELL COL="2">Permeato di latte/permeato di latte in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri grezze</P><P>Proteina grezza</P><P>Lattosio</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.16.1</CELL><CELL COL="2">Retentato di latte/retentato di latte in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Ceneri grezze</P><P>Lattosio</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.17.1</CELL><CELL COL="2">Siero di latte/siero di latte in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Lattosio</P><P>Umidità, se &gt; 8 %</P><P>Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">8.18.1</CELL><CELL COL="2">Siero di latte delattosato/siero di latte delattosato in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Lattosio</P><P>Umidità, se &gt; 8 %</P><P>Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">8.19.1</CELL><CELL COL="2">Proteine del siero di latte/proteine del siero di latte in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.20.1</CELL><CELL COL="2">Siero di latte demineralizzato, delattosato/siero di latte demineralizzato, delattosato in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Lattosio</P><P>Ceneri grezze</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.21.1</CELL><CELL COL="2">Permeato di siero di latte/permeato di siero di latte in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri grezze</P><P>Proteina grezza</P><P>Lattosio</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.22.1</CELL><CELL COL="2">Retentato di siero di latte/retentato di siero di latte in polvere</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Ceneri grezze</P><P>Lattosio</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>9. Prodotti di animali terrestri e prodotti derivati</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numero</CELL><CELL COL="2">Denominazione</CELL><CELL COL="3">Descrizione</CELL><CELL COL="4">Dichiarazioni obbligatorie</CELL></ROW>
            <ROW><CELL COL="1">9.1.1</CELL><CELL COL="2">Sottoprodotti di origine animale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.2.1</CELL><CELL COL="2">Grasso animale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Umidità, se &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.3.1</CELL><CELL COL="2">Sottoprodotti dell'apicoltura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P></CELL></ROW>
            <ROW><CELL COL="1">9.4.1</CELL><CELL COL="2">Proteine animali trasformate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.5.1</CELL><CELL COL="2">Proteine derivate dalla produzione di gelatina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.6.1</CELL><CELL COL="2">Proteine animali idrolizzate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.7.1</CELL><CELL COL="2">Farina di sangue</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.8.1</CELL><CELL COL="2">Prodotti sanguigni</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.9.1</CELL><CELL COL="2">Residui della ristorazione [riciclo della ristorazione]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.10.1</CELL><CELL COL="2">Collagene</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.11.1</CELL><CELL COL="2">Farina di piume</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.12.1</CELL><CELL COL="2">Gelatina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.13.1</CELL><CELL COL="2">Ciccioli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.14.1</CELL><CELL COL="2">Prodotti di origine animale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.15.1</CELL><CELL COL="2">Uova</CELL><CELL COL="3"><HT TYPE="ITALIC">Gallus gallus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.15.2</CELL><CELL COL="2">Albume</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Metodo di denaturazione, se del caso</P></CELL></ROW>
            <ROW><CELL COL="1">9.15.3</CELL><CELL COL="2">Ovoprodotti essiccati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Umidità, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.15.4</CELL><CELL COL="2">Uova in polvere zuccherate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Umidità, se &gt; 5 %</P><P>Zuccheri totali espressi in saccarosio</P></CELL></ROW>
            <ROW><CELL COL="1">9.15.5</CELL><CELL COL="2">Gusci d'uovo essiccati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">9.16.1</CELL><CELL COL="2">Invertebrati terrestri vivi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.16.2</CELL><CELL COL="2">Invertebrati terrestri morti</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">9.17.1</CELL><CELL COL="2">Colesterolo da grasso di lana</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>10. Pesci, altri animali acquatici e prodotti derivati</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numero</CELL><CELL COL="2">Denominazione</CELL><CELL COL="3">Descrizione</CELL><CELL COL="4">Dichiarazioni obbligatorie</CELL></ROW>
            <ROW><CELL COL="1">10.1.1</CELL><CELL COL="2">Invertebrati acquatici</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">10.2.1</CELL><CELL COL="2">Sottoprodotti di animali acquatici</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">10.3.1</CELL><CELL COL="2">Farina di crostacei</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.1</CELL><CELL COL="2">Pesce</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.2</CELL><CELL COL="2">Farina di pesce</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze, se &gt; 20 %</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.3</CELL><CELL COL="2">Solubili di pesce</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Umidità, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.4</CELL><CELL COL="2">Proteine di pesce idrolizzate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze, se &gt; 20 %</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.5</CELL><CELL COL="2">Farina di lische di pesce</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.6</CELL><CELL COL="2">Olio di pesce</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Umidità, se &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.7</CELL><CELL COL="2">Olio di pesce idrogenato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.8</CELL><CELL COL="2">Stearina di olio di pesce [olio di pesce winterizzato]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Umidità, se &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.5.1</CELL><CELL COL="2">Olio di krill</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.5.2</CELL><CELL COL="2">Concentrato proteico di krill idrolizzato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze, se &gt; 20 %</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.6.1</CELL><CELL COL="2">Farina di anellidi marini</CELL><CELL COL="3"><HT TYPE="ITALIC">Nereis virens M. Sars</HT></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Ceneri, se &gt; 20 %</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.7.1</CELL><CELL COL="2">Farina di zooplancton marino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze, se &gt; 20 %</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.7.2</CELL><CELL COL="2">Olio di zooplancton marino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.8.1</CELL><CELL COL="2">Farina di molluschi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze, se &gt; 20 %</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.9.1</CELL><CELL COL="2">Farina di calamari</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze, se &gt; 20 %</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.10.1</CELL><CELL COL="2">Farina di stelle marine</CELL><CELL COL="3"><HT TYPE="ITALIC">Asteroidea; Asteroide</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze, se &gt; 20 %</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.11.1</CELL><CELL COL="2">Farina di invertebrati marini</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Grassi grezzi</P><P>Ceneri grezze, se &gt; 20 %</P><P>Umidità, se &gt; 8 %</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>11. Minerali e prodotti derivati</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numero</CELL><CELL COL="2">Denominazione</CELL><CELL COL="3">Descrizione</CELL><CELL COL="4">Dichiarazioni obbligatorie</CELL></ROW>
            <ROW><CELL COL="1">11.1.1</CELL><CELL COL="2">Carbonato di calcio [calcare]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.2</CELL><CELL COL="2">Conchiglie marine calcaree</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.3</CELL><CELL COL="2">Carbonato di calcio e magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Magnesio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.4</CELL><CELL COL="2">Maërl</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.5</CELL><CELL COL="2">Litotamnio</CELL><CELL COL="3"><HT TYPE="ITALIC">Phymatolithon calcareum (Pall.)</HT></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.6</CELL><CELL COL="2">Cloruro di calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.7</CELL><CELL COL="2">Idrossido di calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.8</CELL><CELL COL="2">Solfato di calcio anidro</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.9</CELL><CELL COL="2">Solfato di calcio emiidrato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.10</CELL><CELL COL="2">Solfato di calcio diidrato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.11</CELL><CELL COL="2">Sali di calcio di acidi organici</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Acido organico</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.12</CELL><CELL COL="2">Ossido di calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.13</CELL><CELL COL="2">Gluconato di calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.14</CELL><CELL COL="2">Chelati di calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.15</CELL><CELL COL="2">Solfato/carbonato di calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.16</CELL><CELL COL="2">Pidolato di calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.17</CELL><CELL COL="2">Carbonato di calcio-ossido di magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Magnesio</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.18</CELL><CELL COL="2">Sale doppio di nitrato di calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Azoto</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.1</CELL><CELL COL="2">Ossido di magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P><P>Ceneri insolubili in HCl, se &gt; 15 %</P><P>Tenore di ferro espresso in Fe2O3, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.2</CELL><CELL COL="2">Solfato di magnesio eptaidrato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P><P>Zolfo</P><P>Ceneri insolubili in HCl, se &gt; 15 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.3</CELL><CELL COL="2">Solfato di magnesio monoidrato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P><P>Zolfo</P><P>Ceneri insolubili in HCl, se &gt; 15 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.4</CELL><CELL COL="2">Solfato di magnesio anidro</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P><P>Zolfo</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.5</CELL><CELL COL="2">Propionato di magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.6</CELL><CELL COL="2">Cloruro di magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P><P>Cloro</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.7</CELL><CELL COL="2">Carbonato di magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.8</CELL><CELL COL="2">Idrossido di magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.9</CELL><CELL COL="2">Solfato di magnesio e potassio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P><P>Potassio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.10</CELL><CELL COL="2">Sali di magnesio di acidi organici</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P><P>Acido organico</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.11</CELL><CELL COL="2">Gluconato di magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.12</CELL><CELL COL="2">Chelati di magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.13</CELL><CELL COL="2">Pidolato di magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.1</CELL><CELL COL="2">Fosfato dicalcico [idrogenoortofosfato di calcio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Fosforo totale</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.2</CELL><CELL COL="2">Fosfato monodicalcico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Calcio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.3</CELL><CELL COL="2">Fosfato monocalcico [tetraidrogenodiortofosfato di calcio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Calcio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.4</CELL><CELL COL="2">Fosfato tricalcico [ortofosfato tricalcico]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Fosforo totale</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.5</CELL><CELL COL="2">Fosfato di calcio e magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcio</P><P>Magnesio</P><P>Fosforo totale</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.6</CELL><CELL COL="2">Fosfato defluorurato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Calcio</P><P>Sodio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.7</CELL><CELL COL="2">Pirofosfato dicalcico [difosfato dicalcico]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Calcio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.8</CELL><CELL COL="2">Fosfato di magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Magnesio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.9</CELL><CELL COL="2">Fosfato di sodio, calcio e magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Magnesio</P><P>Calcio</P><P>Sodio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.10</CELL><CELL COL="2">Fosfato monosodico [diidrogenoortofosfato di sodio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Sodio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.11</CELL><CELL COL="2">Fosfato disodico [idrogenoortofosfato di disodio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Sodio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.12</CELL><CELL COL="2">Fosfato trisodico [ortofosfato trisodico]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Sodio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.13</CELL><CELL COL="2">Pirofosfato di sodio [difosfato tetrasodico]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Sodio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.14</CELL><CELL COL="2">Fosfato monopotassico [diidrogenoortofosfato di potassio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Potassio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.15</CELL><CELL COL="2">Fosfato dipotassico [idrogenoortofosfato di dipotassio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Potassio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.16</CELL><CELL COL="2">Fosfato di calcio e sodio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Calcio</P><P>Sodio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.17</CELL><CELL COL="2">Fosfato monoammonico [diidrogenoortofosfato di ammonio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Azoto totale</P><P>Fosforo totale</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.18</CELL><CELL COL="2">Fosfato diammonico [idrogenoortofosfato di diammonio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Azoto totale</P><P>Fosforo totale</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.19</CELL><CELL COL="2">Tripolifosfato di sodio [trifosfato pentasodico]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Sodio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.20</CELL><CELL COL="2">Fosfato di sodio e magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Magnesio</P><P>Sodio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.21</CELL><CELL COL="2">Ipofosfito di magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P><P>Fosforo totale</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.22</CELL><CELL COL="2">Farina di ossa degelatinizzata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.23</CELL><CELL COL="2">Ceneri di ossa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Calcio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.24</CELL><CELL COL="2">Polifosfato di calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Calcio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.25</CELL><CELL COL="2">Diidrogenodifosfato di calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Calcio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.26</CELL><CELL COL="2">Pirofosfato acido di magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Magnesio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.27</CELL><CELL COL="2">Diidrogenodifosfato di disodio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Sodio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.28</CELL><CELL COL="2">Difosfato trisodico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Sodio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.29</CELL><CELL COL="2">Polifosfato di sodio [esametafosfato di sodio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Sodio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.30</CELL><CELL COL="2">Fosfato tripotassico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Potassio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.31</CELL><CELL COL="2">Difosfato tetrapotassico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Potassio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.32</CELL><CELL COL="2">Trifosfato pentapotassico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Potassio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.33</CELL><CELL COL="2">Polifosfato di potassio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Potassio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.34</CELL><CELL COL="2">Polifosfato di calcio e sodio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fosforo totale</P><P>Sodio</P><P>Calcio</P><P>P insolubile in acido citrico al 2 %, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.1</CELL><CELL COL="2">Cloruro di sodio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.2</CELL><CELL COL="2">Bicarbonato di sodio [idrogenocarbonato di sodio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.3</CELL><CELL COL="2">(Bi)carbonato di sodio/ammonio [(idrogeno)carbonato di sodio/ammonio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.4</CELL><CELL COL="2">Carbonato di sodio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.5</CELL><CELL COL="2">Sesquicarbonato di sodio [idrogenodicarbonato di trisodio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.6</CELL><CELL COL="2">Solfato di sodio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.7</CELL><CELL COL="2">Sali di sodio di acidi organici</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodio</P><P>Acido organico</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.8</CELL><CELL COL="2">Gluconato di sodio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.1</CELL><CELL COL="2">Cloruro di potassio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.2</CELL><CELL COL="2">Solfato di potassio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.3</CELL><CELL COL="2">Carbonato di potassio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.4</CELL><CELL COL="2">Bicarbonato di potassio [idrogenocarbonato di potassio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassio</P><P>Ceneri insolubili in HCl, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.5</CELL><CELL COL="2">Sali di potassio di acidi organici</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassio</P><P>Acido organico</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.6</CELL><CELL COL="2">Pidolato di potassio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassio</P><P>Ceneri insolubili in HCl, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.6.1</CELL><CELL COL="2">Fiori di zolfo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zolfo</P></CELL></ROW>
            <ROW><CELL COL="1">11.7.1</CELL><CELL COL="2">Attapulgite</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnesio</P></CELL></ROW>
            <ROW><CELL COL="1">11.7.2</CELL><CELL COL="2">Quarzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.7.3</CELL><CELL COL="2">Cristobalite</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.8.1</CELL><CELL COL="2">Solfato di ammonio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Azoto</P><P>Zolfo</P></CELL></ROW>
            <ROW><CELL COL="1">11.8.3</CELL><CELL COL="2">Sali di ammonio di acidi organici</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Azoto</P><P>Acido organico</P></CELL></ROW>
            <ROW><CELL COL="1">11.8.4</CELL><CELL COL="2">Lattato di ammonio</CELL><CELL COL="3"><HT TYPE="ITALIC">Lactobacillus delbrueckii ssp. bulgaricus; Lactococcus lactis ssp.; Leuconostoc mesenteroides; Streptococcus thermophilus; Lactobacillus spp; Bifidobacterium spp.</HT></CELL><CELL COL="4"><P>Azoto</P><P>Ceneri grezze</P><P>Potassio, se &gt; 1,5 %</P><P>Magnesio, se &gt; 1,5 %</P><P>Sodio, se &gt; 1,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.8.5</CELL><CELL COL="2">Acetato di ammonio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Azoto</P></CELL></ROW>
            <ROW><CELL COL="1">11.9.1</CELL><CELL COL="2">Graniglia di selce (per ventriglio)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Granulometria</P></CELL></ROW>
            <ROW><CELL COL="1">11.9.2</CELL><CELL COL="2">Pietra rossa (per ventriglio)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Granulometria</P><P>Umidità, se &gt; 2 %</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>12. Prodotti e sottoprodotti ottenuti per fermentazione con microrganismi, inattivati in modo da non contenere microrganismi vivi</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numero</CELL><CELL COL="2">Denominazione</CELL><CELL COL="3">Descrizione</CELL><CELL COL="4">Dichiarazioni obbligatorie</CELL></ROW>
            <ROW><CELL COL="1">12.1.5</CELL><CELL COL="2">Lieviti inattivati [lievito di birra inattivato, se del caso]</CELL><CELL COL="3"><HT TYPE="ITALIC">Saccharomyces bayanus; Saccharomyces cerevisiae; Saccharomyces pastorianus; Saccharomyces carlsbergensis; Kluyveromyces lactis; Kluyveromyces marxianus; Metschnikowia pulcherrima; Metschnikowia fructicola; Torulaspora delbrueckii; Cyberlindnera jadinii; Saccharomycodes ludwigii; Wickerhamomyces anomalus; Debaryomyces hansenii; Pichia guilliermondii; Yarrowia lypolitica; Brettanomyces ssp.</HT></CELL><CELL COL="4"><P>Umidità, se &lt; 75 % o &gt; 97 %</P><P>Se l'umidità è &lt; 75 %: — Proteina grezza</P><P>Acido propionico, se &gt; 0,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.9</CELL><CELL COL="2">Proteine unicellulari da funghi</CELL><CELL COL="3"><HT TYPE="ITALIC">Aspergillus oryzae; Paecilomyces varioti; Trichoderma viride</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Ceneri grezze</P><P>Acido propionico, se &gt; 0,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.10</CELL><CELL COL="2">Prodotto ricco di proteine ottenuto da Bacillus subtilis</CELL><CELL COL="3"><HT TYPE="ITALIC">Bacillus subtilis</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Ceneri grezze</P><P>Acido propionico, se &gt; 0,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.12</CELL><CELL COL="2">Prodotti di lieviti</CELL><CELL COL="3"><HT TYPE="ITALIC">Saccharomyces bayanus; Saccharomyces cerevisiae; Saccharomyces pastorianus; Saccharomyces carlsbergensis; Kluyveromyces lactis; Kluyveromyces marxianus; Metschnikowia pulcherrima; Metschnikowia fructicola; Torulaspora delbrueckii; Cyberlindnera jadinii; Saccharomycodes ludwigii; Wickerhamomyces anomalus; Debaryomyces hansenii; Pichia guilliermondii; Yarrowia lypolitica; Brettanomyces ssp.</HT></CELL><CELL COL="4"><P>Umidità, se &lt; 75 % o &gt; 97 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.13</CELL><CELL COL="2">Proteine unicellulari da batteri</CELL><CELL COL="3"><HT TYPE="ITALIC">Methylophilus methylotrophus; Methylococcus capsulatus; Alcaligenes acidovorans; Aneurinibacillus danicus; Bacillus brevis; Bacillus firmus</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.14</CELL><CELL COL="2">Batteri inattivati e loro parti</CELL><CELL COL="3"><HT TYPE="ITALIC">Bifidobacterium spp.; Lactobacillus acidophilus; Lactobacillus delbrueckii ssp. bulgaricus; Lacticaseibacillus casei; Limosilactobacillus fermentum; Lactobacillus fermentum; Lacticaseibacillus paracasei; Lactobacillus paracasei; Lactiplantibacillus plantarum; Lactobacillus plantarum; Limosilactobacillus reuteri; Lactobacillus reuteri; Lacticaseibacillus rhamnosus; Lactobacillus rhamnosus; Lactobacillus helveticus; Streptococcus thermophiles</HT></CELL><CELL COL="4"><P>Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">12.2.8</CELL><CELL COL="2">Biomassa batterica ricca di proteine</CELL><CELL COL="3"><HT TYPE="ITALIC">Bacillus coagulans; Bacillus subtilis; Bacillus velezensis; Bacillus licheniformis; Bacillus smithii; Corynebacterium casei; Corynebacterium glutamicum; Corynebacterium melassecola; Ensifer adhaerens; Enterococcus faecium; Escherichia coli K12; Lactobacillaceae</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">12.2.9</CELL><CELL COL="2">Biomassa fungina</CELL><CELL COL="3"><HT TYPE="ITALIC">Ashbya gossypii; Aspergillus niger; Aspergillus tubingensis; Aspergillus sojae; Neurospora intermedia; Neurospora tetrasperma; Trichoderma viride; Trichoderma longibrachiatum; Trichoderma reesei</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.1</CELL><CELL COL="2">Borlande [solubili di melasso condensati]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza</P><P>Substrato e indicazione del processo di produzione, se del caso</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.2</CELL><CELL COL="2">Coprodotti della produzione di (sali di) amminoacidi</CELL><CELL COL="3"><HT TYPE="ITALIC">Escherichia coli K12; Corynebacterium casei; Corynebacterium glutamicum; Corynebacterium melassecola</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.3</CELL><CELL COL="2">Coprodotti della produzione di enzimi</CELL><CELL COL="3"><HT TYPE="ITALIC">Aspergillus niger; Aspergillus tubingensis; Aspergillus oryzae; Aspergillus sojae; Neurospora intermedia; Trichoderma longibrachiatum; Trichoderma viride; Trichoderma reesei</HT></CELL><CELL COL="4"><P>Proteina grezza</P><P>Ceneri grezze</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.4</CELL><CELL COL="2">Prodotto batterico ricco di poliidrossibutirrato</CELL><CELL COL="3"><HT TYPE="ITALIC">Cupriavidus necator</HT></CELL><CELL COL="4"><P>Butirrato</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.5</CELL><CELL COL="2">Prodotto batterico ricco di lattato di ammonio</CELL><CELL COL="3"><HT TYPE="ITALIC">Lactobacillus delbrueckii ssp. bulgaricus; Lactobacillaceae; Lactococcus lactis; Leuconostoc mesenteroides; Streptococcus thermophiles; Bifidobacterium spp.</HT></CELL><CELL COL="4"><P>Azoto</P><P>Ceneri grezze</P><P>Potassio, se &gt; 1,5 %</P><P>Magnesio, se &gt; 1,5 %</P><P>Sodio, se &gt; 1,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.6</CELL><CELL COL="2">Coprodotto della produzione di glucono-delta-lattone, ricco di acido gluconico</CELL><CELL COL="3"><HT TYPE="ITALIC">Gluconobacter oxydans; Aspergillus niger</HT></CELL><CELL COL="4"><P>Acido gluconico</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>13. Varie</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numero</CELL><CELL COL="2">Denominazione</CELL><CELL COL="3">Descrizione</CELL><CELL COL="4">Dichiarazioni obbligatorie</CELL></ROW>
            <ROW><CELL COL="1">13.1.1</CELL><CELL COL="2">Prodotti dell'industria dei prodotti da forno e della pasta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Zuccheri totali espressi in saccarosio</P><P>Grassi grezzi, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.2</CELL><CELL COL="2">Prodotti dell'industria della pasticceria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Zuccheri totali espressi in saccarosio</P><P>Grassi grezzi, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.3</CELL><CELL COL="2">Prodotti della fabbricazione di cereali per la prima colazione</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza, se &gt; 10 %</P><P>Fibra grezza</P><P>Oli/grassi grezzi, se &gt; 10 %</P><P>Amido, se &gt; 30 %</P><P>Zuccheri totali espressi in saccarosio, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.4</CELL><CELL COL="2">Prodotti dell'industria dolciaria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Grassi grezzi, se &gt; 5 %</P><P>Zuccheri totali espressi in saccarosio</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.5</CELL><CELL COL="2">Prodotti dell'industria del gelato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Zuccheri totali espressi in saccarosio</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.6</CELL><CELL COL="2">Prodotti e coprodotti della trasformazione di frutta e ortaggi freschi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Fibra grezza</P><P>Grassi grezzi, se &gt; 5 %</P><P>Ceneri insolubili in HCl, se &gt; 3,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.7</CELL><CELL COL="2">Prodotti della trasformazione di piante</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.8</CELL><CELL COL="2">Prodotti della trasformazione di spezie e condimenti</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza, se &gt; 10 %</P><P>Fibra grezza</P><P>Oli/grassi grezzi, se &gt; 10 %</P><P>Amido, se &gt; 30 %</P><P>Zuccheri totali espressi in saccarosio, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.9</CELL><CELL COL="2">Prodotti della trasformazione di erbe aromatiche</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.10</CELL><CELL COL="2">Prodotti dell'industria di trasformazione delle patate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P><P>Fibra grezza</P><P>Grassi grezzi, se &gt; 5 %</P><P>Ceneri insolubili in HCl, se &gt; 3,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.11</CELL><CELL COL="2">Prodotti e coprodotti della produzione di salse</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.12</CELL><CELL COL="2">Prodotti e coprodotti dell'industria degli snack salati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.13</CELL><CELL COL="2">Prodotti dell'industria degli alimenti pronti al consumo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.14</CELL><CELL COL="2">Coprodotti vegetali della produzione di bevande spiritose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Proteina grezza, se &gt; 10 %</P><P>Fibra grezza</P><P>Oli/grassi grezzi, se &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.15</CELL><CELL COL="2">Birra per mangimi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Tenore di alcole</P><P>Umidità, se &lt; 75 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.16</CELL><CELL COL="2">Bevanda dolce aromatizzata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P><P>Umidità, se &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.17</CELL><CELL COL="2">Sciroppo di frutta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P><P>Umidità, se &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.18</CELL><CELL COL="2">Sciroppo dolce aromatizzato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P><P>Umidità, se &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.19</CELL><CELL COL="2">Oli vegetali usati dell'industria alimentare</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.1</CELL><CELL COL="2">Zuccheri caramellati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.2</CELL><CELL COL="2">Destrosio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.3</CELL><CELL COL="2">Fruttosio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.4</CELL><CELL COL="2">Sciroppo di glucosio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.5</CELL><CELL COL="2">Melasso di glucosio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.6</CELL><CELL COL="2">Xilosio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.7</CELL><CELL COL="2">Lattulosio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.8</CELL><CELL COL="2">Glucosamina (chitosamina)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodio o potassio, a seconda dei casi</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.9</CELL><CELL COL="2">Xilo-oligosaccaride</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.10</CELL><CELL COL="2">Gluco-oligosaccaride</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.11</CELL><CELL COL="2">Frutto-oligosaccaridi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.12</CELL><CELL COL="2">Trealosio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Trealosio, se &lt; 98,0 % (su base anidra)</P><P>Umidità, se &gt; 11,0 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.1</CELL><CELL COL="2">Amido</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.2</CELL><CELL COL="2">Amido pregelatinizzato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.3</CELL><CELL COL="2">Miscela di amidi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amido</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.4</CELL><CELL COL="2">Panello di idrolizzati di amido</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 25 % o &gt; 45 %</P><P>Se l'umidità è &lt; 25 %: — Grassi grezzi — Proteina grezza</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.5</CELL><CELL COL="2">Destrina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.6</CELL><CELL COL="2">Maltodestrina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.4.1</CELL><CELL COL="2">Polidestrosio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.1</CELL><CELL COL="2">Polioli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.2</CELL><CELL COL="2">Isomalto</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.3</CELL><CELL COL="2">Mannitolo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.4</CELL><CELL COL="2">Xilitolo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.5</CELL><CELL COL="2">Sorbitolo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.1</CELL><CELL COL="2">Oli acidi di raffinazione chimica</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Umidità, se &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.2</CELL><CELL COL="2">Acidi grassi esterificati con glicerolo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &gt; 1 %</P><P>Grassi grezzi</P><P>Nichel, se &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.3</CELL><CELL COL="2">Mono-, di- e trigliceridi di acidi grassi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Nichel, se &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.4</CELL><CELL COL="2">Sali di acidi grassi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi (dopo idrolisi)</P><P>Umidità</P><P>Ca o Na o K o Mg (se del caso)</P><P>Nichel, se &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.5</CELL><CELL COL="2">Distillati di acidi grassi da raffinazione fisica</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Umidità, se &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.6</CELL><CELL COL="2">Acidi grassi greggi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Umidità, se &gt; 1 %</P><P>Nichel, se &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.7</CELL><CELL COL="2">Acidi grassi puri distillati</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Umidità, se &gt; 1 %</P><P>Nichel, se &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.8</CELL><CELL COL="2">Paste saponose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Umidità, se &lt; 40 e &gt; 50 %</P><P>Ca o Na o K o Mg, a seconda dei casi</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.9</CELL><CELL COL="2">Mono- e digliceridi di acidi grassi esterificati con acidi organici</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.10</CELL><CELL COL="2">Esteri di saccarosio degli acidi grassi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.11</CELL><CELL COL="2">Sucrogliceridi di acidi grassi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zuccheri totali espressi in saccarosio</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.12</CELL><CELL COL="2">Palmitoilglucosamina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Umidità, se &gt; 2 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.13</CELL><CELL COL="2">Sale di lattilati di acidi grassi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Umidità, se &gt; 1 %</P><P>Nichel, se &gt; 20 ppm</P><P>Ca o Na o K o Mg, a seconda dei casi</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.14</CELL><CELL COL="2">Palmitoiletanolamide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Grassi grezzi</P><P>Umidità, se &gt; 2 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.8.1</CELL><CELL COL="2">Glicerina greggia [glicerolo greggio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Glicerolo</P><P>Potassio, se &gt; 1,5 %</P><P>Sodio, se &gt; 1,5 %</P><P>Nichel, se &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.8.2</CELL><CELL COL="2">Glicerina [glicerolo]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Glicerolo, se &lt; 99 % sulla sostanza secca</P><P>Sodio, se &gt; 0,1 %</P><P>Potassio, se &gt; 0,1 %</P><P>Nichel, se &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.9.1</CELL><CELL COL="2">Metilsulfonilmetano</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Zolfo</P></CELL></ROW>
            <ROW><CELL COL="1">13.10.1</CELL><CELL COL="2">Torba</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">13.10.2</CELL><CELL COL="2">Leonardite</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Fibra grezza</P></CELL></ROW>
            <ROW><CELL COL="1">13.11.1</CELL><CELL COL="2">Glicole propilenico [1,2-propandiolo]; [propan-1,2-diolo]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.11.2</CELL><CELL COL="2">Monoesteri di glicole propilenico e acidi grassi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Glicole propilenico</P><P>Grassi grezzi</P></CELL></ROW>
            <ROW><CELL COL="1">13.12.1</CELL><CELL COL="2">Acido ialuronico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodio o potassio, a seconda dei casi</P></CELL></ROW>
            <ROW><CELL COL="1">13.12.2</CELL><CELL COL="2">Solfato di condroitina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodio</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
      </GR.SEQ>
    </CONTENTS></CONS.ANNEX>
  </CONS.DOC>
</CONS.ACT>

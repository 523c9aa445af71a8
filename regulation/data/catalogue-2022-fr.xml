<?xml version="1.0" encoding="UTF-8"?>
<!-- Facts of Regulation (EU) No 68/2013 as amended by 2022/1104, without its legal descriptions.
     Model-translated from the English, not the official wording. One row to a line. -->
<CONS.ACT>
  <INFO.CONSLEG CONSLEG.REF="2013R0068" START.DATE="20220724"/>
  <CONS.DOC>
    <BIB.INSTANCE><LG.DOC>FR</LG.DOC></BIB.INSTANCE>
    <TITLE><TI><P>Catalogue des matières premières pour aliments des animaux</P></TI></TITLE>
    <CONS.ANNEX><CONTENTS>
      <GR.SEQ LEVEL="1">
        <TITLE><TI><P>PARTIE B</P></TI><STI><P>Glossaire des procédés</P></STI></TITLE>
        <TBL COLS="4"><CORPUS>
          <ROW TYPE="HEADER"><CELL COL="1"><IE/></CELL><CELL COL="2">Procédé</CELL><CELL COL="3">Définition</CELL><CELL COL="4">Dénomination usuelle/qualificatif</CELL></ROW>
          <ROW><CELL COL="1">1</CELL><CELL COL="2">Turboséparation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Turboséparé</CELL></ROW>
          <ROW><CELL COL="1">2</CELL><CELL COL="2">Aspiration</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Aspiré</CELL></ROW>
          <ROW><CELL COL="1">3</CELL><CELL COL="2">Blanchiment</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Blanchi</CELL></ROW>
          <ROW><CELL COL="1">4</CELL><CELL COL="2">Décoloration</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Décoloré</CELL></ROW>
          <ROW><CELL COL="1">5</CELL><CELL COL="2">Réfrigération</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Réfrigéré</CELL></ROW>
          <ROW><CELL COL="1">6</CELL><CELL COL="2">Hachage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Haché</CELL></ROW>
          <ROW><CELL COL="1">7</CELL><CELL COL="2">Nettoyage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Nettoyé/trié</CELL></ROW>
          <ROW><CELL COL="1">8</CELL><CELL COL="2">Concentration</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Concentré</CELL></ROW>
          <ROW><CELL COL="1">9</CELL><CELL COL="2">Condensation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Condensé</CELL></ROW>
          <ROW><CELL COL="1">10</CELL><CELL COL="2">Cuisson</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Cuit</CELL></ROW>
          <ROW><CELL COL="1">11</CELL><CELL COL="2">Concassage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Concassé</CELL></ROW>
          <ROW><CELL COL="1">12</CELL><CELL COL="2">Cristallisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Cristallisé</CELL></ROW>
          <ROW><CELL COL="1">13</CELL><CELL COL="2">Décorticage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Décortiqué, partiellement décortiqué</CELL></ROW>
          <ROW><CELL COL="1">14</CELL><CELL COL="2">Dépelliculage/écossage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Dépelliculé ou écossé</CELL></ROW>
          <ROW><CELL COL="1">15</CELL><CELL COL="2">Dépectinisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Dépectinisé</CELL></ROW>
          <ROW><CELL COL="1">16</CELL><CELL COL="2">Dessiccation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Desséché ou déshydraté</CELL></ROW>
          <ROW><CELL COL="1">17</CELL><CELL COL="2">Démucilagination</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Démucilaginé</CELL></ROW>
          <ROW><CELL COL="1">18</CELL><CELL COL="2">Désucrage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Désucré, partiellement désucré</CELL></ROW>
          <ROW><CELL COL="1">19</CELL><CELL COL="2">Détoxification</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Détoxifié</CELL></ROW>
          <ROW><CELL COL="1">20</CELL><CELL COL="2">Distillation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Distillé</CELL></ROW>
          <ROW><CELL COL="1">21</CELL><CELL COL="2">Séchage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Séché naturellement ou séché artificiellement, selon le cas</CELL></ROW>
          <ROW><CELL COL="1">22</CELL><CELL COL="2">Ensilage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Ensilé</CELL></ROW>
          <ROW><CELL COL="1">23</CELL><CELL COL="2">Évaporation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Évaporé</CELL></ROW>
          <ROW><CELL COL="1">24</CELL><CELL COL="2">Expansion</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Expansé ou soufflé</CELL></ROW>
          <ROW><CELL COL="1">25</CELL><CELL COL="2">Extraction par pression</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Tourteau de pression/tourteau et huile/graisse</CELL></ROW>
          <ROW><CELL COL="1">26</CELL><CELL COL="2">Extraction</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Extrait/huile/sucre ou coproduit d'extraction/tourteau d'extraction/mélasse/pulpe, selon le cas</CELL></ROW>
          <ROW><CELL COL="1">27</CELL><CELL COL="2">Extrusion</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Extrudé</CELL></ROW>
          <ROW><CELL COL="1">28</CELL><CELL COL="2">Fermentation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fermenté</CELL></ROW>
          <ROW><CELL COL="1">29</CELL><CELL COL="2">Filtration</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Filtré</CELL></ROW>
          <ROW><CELL COL="1">30</CELL><CELL COL="2">Floconnage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Flocons</CELL></ROW>
          <ROW><CELL COL="1">31</CELL><CELL COL="2">Mouture sèche</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Farine, son, farine basse ou remoulage, selon le cas</CELL></ROW>
          <ROW><CELL COL="1">32</CELL><CELL COL="2">Frigélisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Frigélisé</CELL></ROW>
          <ROW><CELL COL="1">33</CELL><CELL COL="2">Fragmentation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fragmenté</CELL></ROW>
          <ROW><CELL COL="1">34</CELL><CELL COL="2">Friture</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Frit</CELL></ROW>
          <ROW><CELL COL="1">35</CELL><CELL COL="2">Gélification</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Gélifié</CELL></ROW>
          <ROW><CELL COL="1">36</CELL><CELL COL="2">Granulation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Granulé</CELL></ROW>
          <ROW><CELL COL="1">37</CELL><CELL COL="2">Broyage/mouture</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Broyé ou moulu</CELL></ROW>
          <ROW><CELL COL="1">38</CELL><CELL COL="2">Chauffage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Chauffé / Traité thermiquement</CELL></ROW>
          <ROW><CELL COL="1">39</CELL><CELL COL="2">Hydrogénation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Hydrogéné, partiellement hydrogéné</CELL></ROW>
          <ROW><CELL COL="1">40</CELL><CELL COL="2">Hydrolyse</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Hydrolysé</CELL></ROW>
          <ROW><CELL COL="1">41</CELL><CELL COL="2">Liquéfaction</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Liquéfié</CELL></ROW>
          <ROW><CELL COL="1">42</CELL><CELL COL="2">Macération</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Macéré</CELL></ROW>
          <ROW><CELL COL="1">43</CELL><CELL COL="2">Maltage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Malté</CELL></ROW>
          <ROW><CELL COL="1">44</CELL><CELL COL="2">Fusion</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fondu</CELL></ROW>
          <ROW><CELL COL="1">45</CELL><CELL COL="2">Micronisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Micronisé</CELL></ROW>
          <ROW><CELL COL="1">46</CELL><CELL COL="2">Étuvage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Étuvé</CELL></ROW>
          <ROW><CELL COL="1">47</CELL><CELL COL="2">Pasteurisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pasteurisé</CELL></ROW>
          <ROW><CELL COL="1">48</CELL><CELL COL="2">Épluchage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Épluché</CELL></ROW>
          <ROW><CELL COL="1">49</CELL><CELL COL="2">Agglomération</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Aggloméré, en pellets</CELL></ROW>
          <ROW><CELL COL="1">50</CELL><CELL COL="2">Usinage du riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Usiné</CELL></ROW>
          <ROW><CELL COL="1">51</CELL><CELL COL="2">Prégélatinisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Prégélatinisé</CELL></ROW>
          <ROW><CELL COL="1">52</CELL><CELL COL="2">Pressage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pressé</CELL></ROW>
          <ROW><CELL COL="1">53</CELL><CELL COL="2">Raffinage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Raffiné, partiellement raffiné</CELL></ROW>
          <ROW><CELL COL="1">54</CELL><CELL COL="2">Torréfaction</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Torréfié</CELL></ROW>
          <ROW><CELL COL="1">55</CELL><CELL COL="2">Aplatissage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Aplati</CELL></ROW>
          <ROW><CELL COL="1">56</CELL><CELL COL="2">Protection contre la dégradation ruminale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Protégé de la dégradation ruminale par l'action de [à compléter selon le cas]</CELL></ROW>
          <ROW><CELL COL="1">57</CELL><CELL COL="2">Tamisage/Criblage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Tamisé, bluté, criblé</CELL></ROW>
          <ROW><CELL COL="1">58</CELL><CELL COL="2">Écrémage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Écrémé</CELL></ROW>
          <ROW><CELL COL="1">59</CELL><CELL COL="2">Tranchage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Tranché</CELL></ROW>
          <ROW><CELL COL="1">60</CELL><CELL COL="2">Trempage/Mouillage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Trempé</CELL></ROW>
          <ROW><CELL COL="1">61</CELL><CELL COL="2">Séchage par atomisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Séché [par atomisation], en poudre</CELL></ROW>
          <ROW><CELL COL="1">62</CELL><CELL COL="2">Traitement à la vapeur</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Traité à la vapeur</CELL></ROW>
          <ROW><CELL COL="1">63</CELL><CELL COL="2">Toastage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Toasté</CELL></ROW>
          <ROW><CELL COL="1">64</CELL><CELL COL="2">Ultrafiltration</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Ultrafiltré</CELL></ROW>
          <ROW><CELL COL="1">65</CELL><CELL COL="2">Dégermage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Sans germe, dégermé</CELL></ROW>
          <ROW><CELL COL="1">66</CELL><CELL COL="2">Micronisation par infrarouge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Micronisé par infrarouge</CELL></ROW>
          <ROW><CELL COL="1">67</CELL><CELL COL="2">Scission d'huiles/de graisses et d'huiles/de graisses hydrogénées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Scindé</CELL></ROW>
          <ROW><CELL COL="1">68</CELL><CELL COL="2">Sonication par ultrasons</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Traité par ultrasons</CELL></ROW>
          <ROW><CELL COL="1">69</CELL><CELL COL="2">Retrait mécanique des emballages alimentaires</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Déballé mécaniquement</CELL></ROW>
          <ROW><CELL COL="1">70</CELL><CELL COL="2">Traitement alcalin [traitement à la soude]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Traité à la soude</CELL></ROW>
        </CORPUS></TBL>
      </GR.SEQ>
      <GR.SEQ LEVEL="1">
        <TITLE><TI><P>PARTIE C</P></TI><STI><P>Liste des matières premières pour aliments des animaux</P></STI></TITLE>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>1. Grains de céréales et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">1.1.1</CELL><CELL COL="2">Orge</CELL><CELL COL="3"><HT TYPE="ITALIC">Hordeum vulgare L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.2</CELL><CELL COL="2">Orge soufflée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.3</CELL><CELL COL="2">Orge torréfiée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon, si &gt; 10 %</P><P>Protéine brute, si &gt; 15 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.4</CELL><CELL COL="2">Flocons d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.5</CELL><CELL COL="2">Fibres d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Protéine brute, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.6</CELL><CELL COL="2">Coques d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Protéine brute, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.7</CELL><CELL COL="2">Farine basse d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.8</CELL><CELL COL="2">Protéine d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.9</CELL><CELL COL="2">Aliment de protéines d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 45 % ou &gt; 60 %</P><P>Si la teneur en eau est &lt; 45 %: — Protéine brute — Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.10</CELL><CELL COL="2">Solubles d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.11</CELL><CELL COL="2">Son d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.12</CELL><CELL COL="2">Amidon d'orge liquide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Si la teneur en eau est &lt; 50 %: — Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.13</CELL><CELL COL="2">Résidus de criblage d'orge de malterie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Cendres brutes, si &gt; 2,2 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.14</CELL><CELL COL="2">Fines d'orge de malterie et de malt</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.15</CELL><CELL COL="2">Balles d'orge de malterie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.16</CELL><CELL COL="2">Drêches d'orge de distillerie humides</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 65 % ou &gt; 88 %</P><P>Si la teneur en eau est &lt; 65 %: — Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.17</CELL><CELL COL="2">Solubles d'orge de distillerie humides</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 45 % ou &gt; 70 %</P><P>Si la teneur en eau est &lt; 45 %: — Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.1.18</CELL><CELL COL="2">Malt</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.19</CELL><CELL COL="2">Radicelles de malt</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.1</CELL><CELL COL="2">Maïs</CELL><CELL COL="3"><HT TYPE="ITALIC">Zea mays L. ssp. mays</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.2</CELL><CELL COL="2">Flocons de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.3</CELL><CELL COL="2">Farine basse de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Amidon</P><P>Matières grasses brutes, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.4</CELL><CELL COL="2">Son de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.5</CELL><CELL COL="2">Rafles de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.6</CELL><CELL COL="2">Résidus de criblage de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.7</CELL><CELL COL="2">Fibres de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 50 % ou &gt; 70 %</P><P>Si la teneur en eau est &lt; 50 %: — Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.8</CELL><CELL COL="2">Protéine de maïs [gluten de maïs]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 70 % ou &gt; 90 %</P><P>Si la teneur en eau est &lt; 70 %: — Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.9</CELL><CELL COL="2">Aliment de protéines de maïs [aliment de gluten de maïs]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 40 % ou &gt; 65 %</P><P>Si la teneur en eau est &lt; 40 %: — Protéine brute — Cellulose brute — Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.10</CELL><CELL COL="2">Germes de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 40 % ou &gt; 60 %</P><P>Si la teneur en eau est &lt; 40 %: — Protéine brute — Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.11</CELL><CELL COL="2">Tourteau de pression de germes de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.12</CELL><CELL COL="2">Tourteau d'extraction de germes de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.13</CELL><CELL COL="2">Huile brute de germes de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.14</CELL><CELL COL="2">Maïs soufflé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.15</CELL><CELL COL="2">Eau de trempe de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 45 % ou &gt; 65 %</P><P>Si la teneur en eau est &lt; 45 %: — Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.16</CELL><CELL COL="2">Ensilage de maïs doux</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.17</CELL><CELL COL="2">Maïs dégermé concassé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.18</CELL><CELL COL="2">Gritz de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.19</CELL><CELL COL="2">Aliment de tourteau d'extraction de germes de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.2.20</CELL><CELL COL="2">Mélange de grains et de rafles de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.21</CELL><CELL COL="2">Mélange de grains et de rafles de maïs avec spathes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.3.1</CELL><CELL COL="2">Millet</CELL><CELL COL="3"><HT TYPE="ITALIC">Panicum miliaceum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.1</CELL><CELL COL="2">Avoine</CELL><CELL COL="3"><HT TYPE="ITALIC">Avena sativa L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.2</CELL><CELL COL="2">Avoine décortiquée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.3</CELL><CELL COL="2">Flocons d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.4</CELL><CELL COL="2">Farine basse d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.5</CELL><CELL COL="2">Son d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.6</CELL><CELL COL="2">Coques d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.7</CELL><CELL COL="2">Avoine soufflée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.8</CELL><CELL COL="2">Gruau d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.9</CELL><CELL COL="2">Farine d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.10</CELL><CELL COL="2">Farine fourragère d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.4.11</CELL><CELL COL="2">Remoulage d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.5.1</CELL><CELL COL="2">Tourteau d'extraction de graines de quinoa</CELL><CELL COL="3"><HT TYPE="ITALIC">Chenopodium quinoa Willd.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.1</CELL><CELL COL="2">Brisures de riz</CELL><CELL COL="3"><HT TYPE="ITALIC">Oryza sativa L.</HT></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.2</CELL><CELL COL="2">Riz usiné</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.3</CELL><CELL COL="2">Riz prégélatinisé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.4</CELL><CELL COL="2">Riz extrudé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.5</CELL><CELL COL="2">Flocons de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.6</CELL><CELL COL="2">Riz décortiqué</CELL><CELL COL="3"><HT TYPE="ITALIC">Oryza sativa L.</HT></CELL><CELL COL="4"><P>Amidon</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.7</CELL><CELL COL="2">Riz fourrager moulu</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.8</CELL><CELL COL="2">Farine de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.9</CELL><CELL COL="2">Farine de riz décortiqué</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.10</CELL><CELL COL="2">Son de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.11</CELL><CELL COL="2">Son de riz contenant du carbonate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Carbonate de calcium</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.12</CELL><CELL COL="2">Son de riz déshuilé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.13</CELL><CELL COL="2">Huile de son de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.14</CELL><CELL COL="2">Farine basse de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon, si &gt; 20 %</P><P>Protéine brute, si &gt; 10 %</P><P>Matières grasses brutes, si &gt; 5 %</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.15</CELL><CELL COL="2">Farine basse de riz contenant du carbonate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P><P>Carbonate de calcium</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.16</CELL><CELL COL="2">Riz</CELL><CELL COL="3"><HT TYPE="ITALIC">Oryza sativa L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.17</CELL><CELL COL="2">Germes de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.18</CELL><CELL COL="2">Tourteau de pression de germes de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.20</CELL><CELL COL="2">Protéine de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.21</CELL><CELL COL="2">Aliment liquide de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.22</CELL><CELL COL="2">Riz soufflé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.23</CELL><CELL COL="2">Riz fermenté</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.24</CELL><CELL COL="2">Riz difforme usiné/riz crayeux usiné</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.6.25</CELL><CELL COL="2">Riz immature usiné</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.7.1</CELL><CELL COL="2">Seigle</CELL><CELL COL="3"><HT TYPE="ITALIC">Secale cereale L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.7.2</CELL><CELL COL="2">Farine basse de seigle</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.7.3</CELL><CELL COL="2">Remoulage de seigle</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.7.4</CELL><CELL COL="2">Son de seigle</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.8.1</CELL><CELL COL="2">Sorgho [milo]</CELL><CELL COL="3"><HT TYPE="ITALIC">Sorghum bicolor (L.) Moench</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.8.2</CELL><CELL COL="2">Sorgho blanc</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.8.3</CELL><CELL COL="2">Aliment de sorgho</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.9.1</CELL><CELL COL="2">Épeautre</CELL><CELL COL="3"><HT TYPE="ITALIC">Triticum spelta L.; Triticum dicoccum Schrank; Triticum monococcum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.9.2</CELL><CELL COL="2">Son d'épeautre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.9.3</CELL><CELL COL="2">Coques d'épeautre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.9.4</CELL><CELL COL="2">Farine basse d'épeautre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.10.1</CELL><CELL COL="2">Triticale</CELL><CELL COL="3"><HT TYPE="ITALIC">Triticum × Secale cereale L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.1</CELL><CELL COL="2">Blé</CELL><CELL COL="3"><HT TYPE="ITALIC">Triticum aestivum L.; Triticum durum Desf.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.2</CELL><CELL COL="2">Radicelles de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.3</CELL><CELL COL="2">Blé prégélatinisé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.4</CELL><CELL COL="2">Farine basse de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.5</CELL><CELL COL="2">Flocons de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.6</CELL><CELL COL="2">Remoulage de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.7</CELL><CELL COL="2">Son de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.8</CELL><CELL COL="2">Particules de blé malté et fermenté</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.10</CELL><CELL COL="2">Fibres de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 60 % ou &gt; 80 %</P><P>Si la teneur en eau est &lt; 60 %: — Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.11</CELL><CELL COL="2">Germes de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.12</CELL><CELL COL="2">Germes de blé fermentés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.13</CELL><CELL COL="2">Tourteau de pression de germes de blé</CELL><CELL COL="3"><HT TYPE="ITALIC">Triticum aestivum L.; Triticum durum Desf.; Triticum spelta L.; Triticum dicoccum Schrank; Triticum monococcum L.</HT></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.15</CELL><CELL COL="2">Protéine de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.16</CELL><CELL COL="2">Aliment de gluten de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 45 % ou &gt; 60 %</P><P>Si la teneur en eau est &lt; 45 %: — Protéine brute — Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.18</CELL><CELL COL="2">Gluten de blé vital</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.19</CELL><CELL COL="2">Amidon de blé liquide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 65 % ou &gt; 85 %</P><P>Si la teneur en eau est &lt; 65 %: — Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.20</CELL><CELL COL="2">Amidon de blé contenant des protéines, partiellement désucré</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Amidon</P><P>Sucres totaux exprimés en saccharose</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.21</CELL><CELL COL="2">Solubles de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 55 % ou &gt; 85 %</P><P>Si la teneur en eau est &lt; 55 %: — Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.22</CELL><CELL COL="2">Concentré de levure de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 60 % ou &gt; 80 %</P><P>Si la teneur en eau est &lt; 60 %: — Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.23</CELL><CELL COL="2">Résidus de criblage de blé de malterie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.24</CELL><CELL COL="2">Fines de blé de malterie et de malt</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.25</CELL><CELL COL="2">Balles de blé de malterie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.11.26</CELL><CELL COL="2">Aleurone de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.2</CELL><CELL COL="2">Farine de céréales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.3</CELL><CELL COL="2">Concentré protéique de céréales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.4</CELL><CELL COL="2">Résidus de criblage de céréales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.5</CELL><CELL COL="2">Germes de céréales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.6</CELL><CELL COL="2">Sirop de vinasse de céréales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 45 % ou &gt; 70 %</P><P>Si la teneur en eau est &lt; 45 %: — Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.7</CELL><CELL COL="2">Drêches de distillerie humides</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 65 % ou &gt; 88 %</P><P>Si la teneur en eau est &lt; 65 %: — Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.8</CELL><CELL COL="2">Solubles de distillerie concentrés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 65 % ou &gt; 88 %</P><P>Si la teneur en eau est &lt; 65 %: Protéine brute, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.9</CELL><CELL COL="2">Drêches et solubles de distillerie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 60 % ou &gt; 80 %</P><P>Si la teneur en eau est &lt; 60 %: — Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.10</CELL><CELL COL="2">Drêches de distillerie séchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.11</CELL><CELL COL="2">Drêches foncées de distillerie [drêches séchées et solubles de distillerie]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.12</CELL><CELL COL="2">Drêches de brasserie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 65 % ou &gt; 88 %</P><P>Si la teneur en eau est &lt; 65 %: — Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.13</CELL><CELL COL="2">Drêches de distillerie de whisky</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 65 % ou &gt; 88 %</P><P>Si la teneur en eau est &lt; 65 %: — Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.14</CELL><CELL COL="2">Drêches de filtre à maische</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 65 % ou &gt; 88 %</P><P>Si la teneur en eau est &lt; 65 %: — Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.15</CELL><CELL COL="2">Vinasse de première distillation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">1.12.16</CELL><CELL COL="2">Sirop de vinasse de première distillation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 45 % ou &gt; 70 %</P><P>Si la teneur en eau est &lt; 45 %: — Protéine brute</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>2. Graines et fruits oléagineux et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">2.1.1</CELL><CELL COL="2">Tourteau de pression de babassu</CELL><CELL COL="3"><HT TYPE="ITALIC">Orbignya</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.2.1</CELL><CELL COL="2">Graines de cameline</CELL><CELL COL="3"><HT TYPE="ITALIC">Camelina sativa L. Crantz</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.2.2</CELL><CELL COL="2">Tourteau de pression de cameline</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.2.3</CELL><CELL COL="2">Tourteau d'extraction de cameline</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.3.1</CELL><CELL COL="2">Coques de cacao</CELL><CELL COL="3"><HT TYPE="ITALIC">Theobroma cacao L.</HT></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.3.2</CELL><CELL COL="2">Pellicules de cacao</CELL><CELL COL="3"><HT TYPE="ITALIC">Theobroma cacao L.</HT></CELL><CELL COL="4"><P>Cellulose brute</P><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.3.3</CELL><CELL COL="2">Tourteau d'extraction de fèves de cacao partiellement décortiquées</CELL><CELL COL="3"><HT TYPE="ITALIC">Theobroma cacao L.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.4.1</CELL><CELL COL="2">Tourteau de pression de coprah</CELL><CELL COL="3"><HT TYPE="ITALIC">Cocos nucifera L.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.4.2</CELL><CELL COL="2">Tourteau de pression de coprah hydrolysé</CELL><CELL COL="3"><HT TYPE="ITALIC">Cocos nucifera L.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.4.3</CELL><CELL COL="2">Tourteau d'extraction de coprah</CELL><CELL COL="3"><HT TYPE="ITALIC">Cocos nucifera L.</HT></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.5.1</CELL><CELL COL="2">Graines de coton</CELL><CELL COL="3"><HT TYPE="ITALIC">Gossypium spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.5.2</CELL><CELL COL="2">Tourteau d'extraction de graines de coton partiellement décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.5.3</CELL><CELL COL="2">Tourteau de pression de graines de coton</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.1</CELL><CELL COL="2">Tourteau de pression d'arachides partiellement décortiquées</CELL><CELL COL="3"><HT TYPE="ITALIC">Arachis hypogaea L.; Arachis</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.2</CELL><CELL COL="2">Tourteau d'extraction d'arachides partiellement décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.3</CELL><CELL COL="2">Tourteau de pression d'arachides décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.4</CELL><CELL COL="2">Tourteau d'extraction d'arachides décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.6.5</CELL><CELL COL="2">Arachide</CELL><CELL COL="3"><HT TYPE="ITALIC">Arachis hypogaea; Arachis</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.7.1</CELL><CELL COL="2">Tourteau de pression de kapok</CELL><CELL COL="3"><HT TYPE="ITALIC">Ceiba pentadra L. Gaertn.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.8.1</CELL><CELL COL="2">Graines de lin</CELL><CELL COL="3"><HT TYPE="ITALIC">Linum usitatissimum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.8.2</CELL><CELL COL="2">Tourteau de pression de graines de lin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.8.3</CELL><CELL COL="2">Tourteau d'extraction de graines de lin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.8.4</CELL><CELL COL="2">Aliment de tourteau de pression de graines de lin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.8.5</CELL><CELL COL="2">Aliment de tourteau d'extraction de graines de lin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.9.1</CELL><CELL COL="2">Son de moutarde</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica juncea L.</HT></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.9.2</CELL><CELL COL="2">Tourteau d'extraction de graines de moutarde</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.10.1</CELL><CELL COL="2">Graines de niger</CELL><CELL COL="3"><HT TYPE="ITALIC">Guizotia abyssinica (L. F.) Cass</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.10.2</CELL><CELL COL="2">Tourteau de pression de graines de niger</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.11.1</CELL><CELL COL="2">Grignons d'olive</CELL><CELL COL="3"><HT TYPE="ITALIC">Olea europea L.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">2.11.2</CELL><CELL COL="2">Aliment de tourteau d'olive déshuilé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.11.3</CELL><CELL COL="2">Tourteau d'olive déshuilé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.12.1</CELL><CELL COL="2">Tourteau de pression de palmiste</CELL><CELL COL="3"><HT TYPE="ITALIC">Elaeis guineensis Jacq.; Corozo oleifera (HBK) L. H. Bailey; Elaeis melanococca auct.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">2.12.2</CELL><CELL COL="2">Tourteau d'extraction de palmiste</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.13.1</CELL><CELL COL="2">Graines de citrouille et de courge</CELL><CELL COL="3"><HT TYPE="ITALIC">Cucurbita pepo L.; Cucurbita</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.13.2</CELL><CELL COL="2">Tourteau de pression de graines de citrouille et de courge</CELL><CELL COL="3"><HT TYPE="ITALIC">Cucurbita pepo; Cucurbita</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.1</CELL><CELL COL="2">Graines de colza</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica napus L. ssp. oleifera (Metzg.) Sinsk.; Brassica napus L. var. glauca (Roxb.) O.E. Schulz; Brassica rapa ssp. oleifera (Metzg.) Sinsk.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.2</CELL><CELL COL="2">Tourteau de pression de graines de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.3</CELL><CELL COL="2">Tourteau d'extraction de graines de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.4</CELL><CELL COL="2">Graines de colza extrudées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.5</CELL><CELL COL="2">Concentré protéique de graines de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.6</CELL><CELL COL="2">Aliment de tourteau de pression de graines de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.14.7</CELL><CELL COL="2">Aliment de tourteau d'extraction de graines de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.15.1</CELL><CELL COL="2">Graines de carthame</CELL><CELL COL="3"><HT TYPE="ITALIC">Carthamus tinctorius L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.15.2</CELL><CELL COL="2">Tourteau d'extraction de graines de carthame partiellement décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.15.3</CELL><CELL COL="2">Coques de carthame</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.16.1</CELL><CELL COL="2">Graines de sésame</CELL><CELL COL="3"><HT TYPE="ITALIC">Sesamum indicum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.17.1</CELL><CELL COL="2">Graines de sésame partiellement dépelliculées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.17.2</CELL><CELL COL="2">Pellicules de sésame</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.17.3</CELL><CELL COL="2">Tourteau de pression de graines de sésame</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.1</CELL><CELL COL="2">(Graines de) soja toastées</CELL><CELL COL="3"><HT TYPE="ITALIC">Glycine max L. Merr.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.2</CELL><CELL COL="2">Tourteau de pression de (graines de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.3</CELL><CELL COL="2">Tourteau d'extraction de (graines de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute, si &gt; 8 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.4</CELL><CELL COL="2">Tourteau d'extraction de (graines de) soja dépelliculées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.5</CELL><CELL COL="2">Coques de (graines de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.6</CELL><CELL COL="2">Graines de soja extrudées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.7</CELL><CELL COL="2">Concentré protéique de (graines de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.8</CELL><CELL COL="2">Pulpe de graines de soja [pâte de graines de soja]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.9</CELL><CELL COL="2">Mélasse de graines de soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.10</CELL><CELL COL="2">Coproduit de la préparation du soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.11</CELL><CELL COL="2">(Graines de) soja</CELL><CELL COL="3"><HT TYPE="ITALIC">Glycine max L. Merr.</HT></CELL><CELL COL="4"><P>Activité uréasique, si &gt; 0,4 mg N/g × min</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.12</CELL><CELL COL="2">Flocons de soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.13</CELL><CELL COL="2">Aliment de tourteau d'extraction de (graines de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute, si &gt; 8 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.14</CELL><CELL COL="2">Aliment de tourteau d'extraction de (graines de) soja dépelliculées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.15</CELL><CELL COL="2">(Concentré de) protéines fermentées de (graines de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.18.16</CELL><CELL COL="2">Farine de soja toastée ou traitée à la vapeur</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.1</CELL><CELL COL="2">Graines de tournesol</CELL><CELL COL="3"><HT TYPE="ITALIC">Helianthus annuus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.2</CELL><CELL COL="2">Tourteau de pression de graines de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.3</CELL><CELL COL="2">Tourteau d'extraction de graines de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.4</CELL><CELL COL="2">Tourteau d'extraction de graines de tournesol décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.5</CELL><CELL COL="2">Coques de graines de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.6</CELL><CELL COL="2">Aliment de tourteau d'extraction de graines de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.7</CELL><CELL COL="2">Aliment de tourteau d'extraction de graines de tournesol décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.8</CELL><CELL COL="2">Fraction riche en protéines et pauvre en cellulose de tourteau d'extraction de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.9</CELL><CELL COL="2">Fraction riche en cellulose de tourteau d'extraction de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.10</CELL><CELL COL="2">Fraction riche en protéines et pauvre en cellulose d'aliment de tourteau d'extraction de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.19.11</CELL><CELL COL="2">Fraction riche en cellulose d'aliment de tourteau d'extraction de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.20.1</CELL><CELL COL="2">Huiles et matières grasses végétales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">2.21.1</CELL><CELL COL="2">Lécithines brutes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.22.1</CELL><CELL COL="2">Chènevis</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.22.2</CELL><CELL COL="2">Tourteau de pression de chanvre</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.22.3</CELL><CELL COL="2">Huile de chènevis</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">2.23.1</CELL><CELL COL="2">Graines de pavot</CELL><CELL COL="3"><HT TYPE="ITALIC">Papaver somniferum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.23.2</CELL><CELL COL="2">Tourteau d'extraction de pavot</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">2.24.1</CELL><CELL COL="2">Graines de chia</CELL><CELL COL="3"><HT TYPE="ITALIC">Salvia hispanica L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>3. Graines de légumineuses et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">3.1.1</CELL><CELL COL="2">Haricots toastés</CELL><CELL COL="3"><HT TYPE="ITALIC">Phaseolus spp.; Vigna spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.1.2</CELL><CELL COL="2">Concentré protéique de haricots</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.1</CELL><CELL COL="2">Gousses de caroube</CELL><CELL COL="3"><HT TYPE="ITALIC">Ceratonia siliqua L.</HT></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.3</CELL><CELL COL="2">Caroubes concassées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.4</CELL><CELL COL="2">Poudre de caroube [farine de caroube]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Sucres totaux exprimés en saccharose</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.5</CELL><CELL COL="2">Germes de caroube</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.6</CELL><CELL COL="2">Tourteau de pression de germes de caroube</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.7</CELL><CELL COL="2">Graines de caroube</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.2.8</CELL><CELL COL="2">Téguments de graines de caroube</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.3.1</CELL><CELL COL="2">Pois chiches</CELL><CELL COL="3"><HT TYPE="ITALIC">Cicer arietinum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.4.1</CELL><CELL COL="2">Ers</CELL><CELL COL="3"><HT TYPE="ITALIC">Ervum ervilia L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.5.1</CELL><CELL COL="2">Graines de fenugrec</CELL><CELL COL="3"><HT TYPE="ITALIC">Trigonella foenum-graecum</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.6.1</CELL><CELL COL="2">Farine de guar</CELL><CELL COL="3"><HT TYPE="ITALIC">Cyamopsis tetragonoloba (L.) Taub</HT></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.6.2</CELL><CELL COL="2">Farine de germes de guar</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.7.1</CELL><CELL COL="2">Féveroles</CELL><CELL COL="3"><HT TYPE="ITALIC">Vicia faba L. ssp. faba var. equina Pers.; Vicia faba L. ssp. faba var. minuta (Alef.) Mansf.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.7.2</CELL><CELL COL="2">Flocons de féveroles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.7.3</CELL><CELL COL="2">Pellicules de féveroles [coques de féveroles]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.7.4</CELL><CELL COL="2">Féveroles dépelliculées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.7.5</CELL><CELL COL="2">Protéine de féveroles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.8.1</CELL><CELL COL="2">Lentilles</CELL><CELL COL="3"><HT TYPE="ITALIC">Lens culinaris a.o. Medik.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.8.2</CELL><CELL COL="2">Coques de lentilles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.1</CELL><CELL COL="2">Lupins doux</CELL><CELL COL="3"><HT TYPE="ITALIC">Lupinus spp.</HT></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.2</CELL><CELL COL="2">Lupins doux dépelliculés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.3</CELL><CELL COL="2">Pellicules de lupin [coques de lupin]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.4</CELL><CELL COL="2">Pulpe de lupin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.5</CELL><CELL COL="2">Farine basse de lupin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.6</CELL><CELL COL="2">Protéine de lupin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.9.7</CELL><CELL COL="2">Farine protéique de lupin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.10.1</CELL><CELL COL="2">Haricots mungo</CELL><CELL COL="3"><HT TYPE="ITALIC">Vigna radiata L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.1</CELL><CELL COL="2">Pois</CELL><CELL COL="3"><HT TYPE="ITALIC">Pisum spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.2</CELL><CELL COL="2">Son de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.3</CELL><CELL COL="2">Flocons de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.4</CELL><CELL COL="2">Farine de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.5</CELL><CELL COL="2">Coques de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.6</CELL><CELL COL="2">Pois dépelliculés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.7</CELL><CELL COL="2">Farine basse de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.8</CELL><CELL COL="2">Résidus de criblage de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.9</CELL><CELL COL="2">Protéine de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.10</CELL><CELL COL="2">Pulpe de pois [fibres internes de pois]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 70 % ou &gt; 85 %</P><P>Amidon</P><P>Cellulose brute</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.11</CELL><CELL COL="2">Solubles de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 60 % ou &gt; 85 %</P><P>Sucres totaux exprimés en saccharose</P><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.12</CELL><CELL COL="2">Fibres de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">3.11.13</CELL><CELL COL="2">Crème de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 50 % ou &gt; 85 %</P><P>Protéine brute</P><P>Cellulose brute</P><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">3.12.1</CELL><CELL COL="2">Vesces</CELL><CELL COL="3"><HT TYPE="ITALIC">Vicia sativa L. var. sativa</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.13.1</CELL><CELL COL="2">Gesse cultivée</CELL><CELL COL="3"><HT TYPE="ITALIC">Lathyrus sativus L.</HT></CELL><CELL COL="4"><P>Méthode de traitement thermique</P></CELL></ROW>
            <ROW><CELL COL="1">3.14.1</CELL><CELL COL="2">Jarosse d'Auvergne</CELL><CELL COL="3"><HT TYPE="ITALIC">Vicia monanthos Desf.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>4. Tubercules, racines et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">4.1.1</CELL><CELL COL="2">Betterave sucrière</CELL><CELL COL="3"><HT TYPE="ITALIC">Beta vulgaris L. ssp. vulgaris var. altissima Doell</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.2</CELL><CELL COL="2">Collets et queues de betteraves sucrières</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 5 % de la matière sèche</P><P>Teneur en eau, si &lt; 50 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.3</CELL><CELL COL="2">Sucre (de betterave) [saccharose]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.4</CELL><CELL COL="2">Mélasse de betterave (sucrière)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P><P>Teneur en eau, si &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.5</CELL><CELL COL="2">Mélasse de betterave (sucrière) partiellement désucrée et/ou débétaïnée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P><P>Teneur en eau, si &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.6</CELL><CELL COL="2">Mélasse d'isomaltulose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 40 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.7</CELL><CELL COL="2">Pulpe de betterave (sucrière) humide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 5 % de la matière sèche</P><P>Teneur en eau, si &lt; 82 % ou &gt; 92 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.8</CELL><CELL COL="2">Pulpe de betterave (sucrière) surpressée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 5 % de la matière sèche</P><P>Teneur en eau, si &lt; 65 % ou &gt; 82 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.9</CELL><CELL COL="2">Pulpe de betterave (sucrière) surpressée, mélassée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 5 % de la matière sèche</P><P>Teneur en eau, si &lt; 65 % ou &gt; 82 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.10</CELL><CELL COL="2">Pulpe de betterave (sucrière) séchée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P><P>Sucres totaux exprimés en saccharose, si &gt; 10,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.11</CELL><CELL COL="2">Pulpe de betterave (sucrière) séchée, mélassée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P><P>Sucres totaux exprimés en saccharose</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.12</CELL><CELL COL="2">Sirop de sucre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P><P>Teneur en eau, si &gt; 35 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.13</CELL><CELL COL="2">Morceaux de betterave (sucrière) bouillis</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Si séché: cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P><P>Si pressé: cendres insolubles dans HCl, si &gt; 5 % de la matière sèche</P><P>Teneur en eau, si &lt; 50 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.15</CELL><CELL COL="2">Mélasse de betterave (sucrière) riche en bétaïne, liquide / séchée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en bétaïne</P><P>Sucres totaux exprimés en saccharose</P><P>Teneur en eau, si &gt; 14 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.1.16</CELL><CELL COL="2">Isomaltulose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.2.1</CELL><CELL COL="2">Jus de betterave rouge</CELL><CELL COL="3"><HT TYPE="ITALIC">Beta vulgaris convar. crassa var. conditiva</HT></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 50 % ou &gt; 60 %</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.1</CELL><CELL COL="2">Carottes</CELL><CELL COL="3"><HT TYPE="ITALIC">Daucus carota L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.2</CELL><CELL COL="2">Épluchures de carottes traitées à la vapeur</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P><P>Teneur en eau, si &gt; 97 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.3</CELL><CELL COL="2">Raclures de carottes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P><P>Teneur en eau, si &gt; 97 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.4</CELL><CELL COL="2">Flocons de carottes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.5</CELL><CELL COL="2">Carottes séchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.6</CELL><CELL COL="2">Aliment de carottes séché</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">4.3.7</CELL><CELL COL="2">Jus de carotte</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 40 % ou &gt; 60 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.1</CELL><CELL COL="2">Racines de chicorée</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.2</CELL><CELL COL="2">Collets et queues de chicorée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P><P>Teneur en eau, si &lt; 50 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.3</CELL><CELL COL="2">Graines de chicorée</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.4</CELL><CELL COL="2">Pulpe de chicorée surpressée</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><P>Cellulose brute</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P><P>Teneur en eau, si &lt; 65 % ou &gt; 82 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.5</CELL><CELL COL="2">Pulpe de chicorée séchée</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><P>Cellulose brute</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.6</CELL><CELL COL="2">Poudre de racines de chicorée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.7</CELL><CELL COL="2">Mélasse de chicorée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cendres brutes</P><P>Teneur en eau, si &lt; 20 % ou &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.8</CELL><CELL COL="2">Vinasse de chicorée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cendres brutes</P><P>Teneur en eau, si &lt; 30 % ou &gt; 40 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.9</CELL><CELL COL="2">Inuline</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.; Inula helenium; Helianthus tuberosus</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.10</CELL><CELL COL="2">Sirop d'oligofructose</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 20 % ou &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.4.11</CELL><CELL COL="2">Oligofructose séché</CELL><CELL COL="3"><HT TYPE="ITALIC">Cichorium intybus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.5.1</CELL><CELL COL="2">Ail séché</CELL><CELL COL="3"><HT TYPE="ITALIC">Allium sativum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.6.1</CELL><CELL COL="2">Manioc [tapioca]; [cassave]</CELL><CELL COL="3"><HT TYPE="ITALIC">Manihot esculenta Crantz</HT></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 60 % ou &gt; 70 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.6.2</CELL><CELL COL="2">Manioc séché [tapioca séché]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">4.7.1</CELL><CELL COL="2">Pulpe d'oignon</CELL><CELL COL="3"><HT TYPE="ITALIC">Allium</HT></CELL><CELL COL="4"><P>Cellulose brute</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">4.7.2</CELL><CELL COL="2">Oignons frits</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">4.7.3</CELL><CELL COL="2">Solubles d'oignon séchés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.1</CELL><CELL COL="2">Pommes de terre</CELL><CELL COL="3"><HT TYPE="ITALIC">Solanum tuberosum L.</HT></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 72 % ou &gt; 88 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.2</CELL><CELL COL="2">Pommes de terre épluchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Cellulose brute</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.3</CELL><CELL COL="2">Épluchures de pommes de terre traitées à la vapeur</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 93 %</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.4</CELL><CELL COL="2">Chutes de pommes de terre crues</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 88 %</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.5</CELL><CELL COL="2">Raclures de pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 93 %</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.6</CELL><CELL COL="2">Purée de pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Cellulose brute</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.7</CELL><CELL COL="2">Flocons de pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Cellulose brute</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.8</CELL><CELL COL="2">Pulpe de pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 77 % ou &gt; 88 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.9</CELL><CELL COL="2">Pulpe de pommes de terre séchée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.10</CELL><CELL COL="2">Protéine de pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.11</CELL><CELL COL="2">Protéine de pommes de terre hydrolysée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.12</CELL><CELL COL="2">Protéine de pommes de terre fermentée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.13</CELL><CELL COL="2">Protéine de pommes de terre fermentée, liquide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.14</CELL><CELL COL="2">Jus de pommes de terre concentré</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 50 % ou &gt; 60 %</P><P>Si la teneur en eau est &lt; 50 %: — Protéine brute — Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">4.8.15</CELL><CELL COL="2">Granulés de pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.9.1</CELL><CELL COL="2">Patate douce</CELL><CELL COL="3"><HT TYPE="ITALIC">Ipomoea batatas L.</HT></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 57 % ou &gt; 78 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.10.1</CELL><CELL COL="2">Topinambour [artichaut de Jérusalem]</CELL><CELL COL="3"><HT TYPE="ITALIC">Helianthus tuberosus L.</HT></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 75 % ou &gt; 80 %</P></CELL></ROW>
            <ROW><CELL COL="1">4.11.1</CELL><CELL COL="2">Jus de radis rouge</CELL><CELL COL="3"><HT TYPE="ITALIC">Raphanus sativus L.</HT></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 30 % ou &gt; 50 %</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>5. Autres graines et fruits et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">5.1.1</CELL><CELL COL="2">Glands</CELL><CELL COL="3"><HT TYPE="ITALIC">Quercus robur L.; Quercus petraea (Matt.) Liebl.; Quercus suber L.; Quercus</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.1.2</CELL><CELL COL="2">Glands décortiqués</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.2.1</CELL><CELL COL="2">Amandes</CELL><CELL COL="3"><HT TYPE="ITALIC">Prunus dulcis</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.2.2</CELL><CELL COL="2">Coques d'amandes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.2.3</CELL><CELL COL="2">Tourteau de pression d'amandes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.3.1</CELL><CELL COL="2">Graines d'anis</CELL><CELL COL="3"><HT TYPE="ITALIC">Pimpinella anisum</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.4.1</CELL><CELL COL="2">Pulpe de pommes séchée [marc de pommes séché]</CELL><CELL COL="3"><HT TYPE="ITALIC">Malus domestica</HT></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.4.2</CELL><CELL COL="2">Pulpe de pommes pressée [marc de pommes pressé]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.4.3</CELL><CELL COL="2">Mélasse de pommes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P><P>Huiles et matières grasses brutes, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">5.5.1</CELL><CELL COL="2">Graines de betterave sucrière</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.6.1</CELL><CELL COL="2">Sarrasin</CELL><CELL COL="3"><HT TYPE="ITALIC">Fagopyrum esculentum</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.6.2</CELL><CELL COL="2">Coques et son de sarrasin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.6.3</CELL><CELL COL="2">Farine basse de sarrasin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">5.7.1</CELL><CELL COL="2">Graines de chou rouge</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica oleracea var. capitata f. Rubra</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.8.1</CELL><CELL COL="2">Graines d'alpiste</CELL><CELL COL="3"><HT TYPE="ITALIC">Phalaris canariensis</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.9.1</CELL><CELL COL="2">Graines de carvi</CELL><CELL COL="3"><HT TYPE="ITALIC">Carum carvi L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.12.1</CELL><CELL COL="2">Châtaignes entières ou brisées</CELL><CELL COL="3"><HT TYPE="ITALIC">Castanea spp.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.13.1</CELL><CELL COL="2">Pulpe d'agrumes</CELL><CELL COL="3"><HT TYPE="ITALIC">Citrus (L.) spp.</HT></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.13.2</CELL><CELL COL="2">Pulpe d'agrumes séchée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.14.1</CELL><CELL COL="2">Graines de trèfle violet</CELL><CELL COL="3"><HT TYPE="ITALIC">Trifolium pratense L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.14.2</CELL><CELL COL="2">Graines de trèfle blanc</CELL><CELL COL="3"><HT TYPE="ITALIC">Trifolium repens L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.15.1</CELL><CELL COL="2">Pellicules de café</CELL><CELL COL="3"><HT TYPE="ITALIC">Coffea</HT></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.16.1</CELL><CELL COL="2">Graines de bleuet</CELL><CELL COL="3"><HT TYPE="ITALIC">Centaurea cyanus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.17.1</CELL><CELL COL="2">Graines de concombre</CELL><CELL COL="3"><HT TYPE="ITALIC">Cucumis sativus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.18.1</CELL><CELL COL="2">Graines de cyprès</CELL><CELL COL="3"><HT TYPE="ITALIC">Cupressus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.19.1</CELL><CELL COL="2">Dattes</CELL><CELL COL="3"><HT TYPE="ITALIC">Phoenix dactylifera L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.19.2</CELL><CELL COL="2">Noyaux de dattes</CELL><CELL COL="3"><HT TYPE="ITALIC">Phoenix dactylifera L.</HT></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.20.1</CELL><CELL COL="2">Graines de fenouil</CELL><CELL COL="3"><HT TYPE="ITALIC">Foeniculum vulgare Mill.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.21.1</CELL><CELL COL="2">Figues</CELL><CELL COL="3"><HT TYPE="ITALIC">Ficus carica L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.22.1</CELL><CELL COL="2">Amandes de fruits</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.22.2</CELL><CELL COL="2">Pulpe de fruits</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.22.3</CELL><CELL COL="2">Pulpe de fruits séchée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.23.1</CELL><CELL COL="2">Cresson alénois</CELL><CELL COL="3"><HT TYPE="ITALIC">Lepidium sativum L.</HT></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.24.1</CELL><CELL COL="2">Graines de graminées</CELL><CELL COL="3"><HT TYPE="ITALIC">Poaceae; Cyperaceae; Juncaceae</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.25.1</CELL><CELL COL="2">Pépins de raisin</CELL><CELL COL="3"><HT TYPE="ITALIC">Vitis L.</HT></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.25.2</CELL><CELL COL="2">Tourteau d'extraction de pépins de raisin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.25.3</CELL><CELL COL="2">Pulpe de raisin [marc de raisin]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.25.4</CELL><CELL COL="2">Solubles de pépins de raisin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.26.1</CELL><CELL COL="2">Noisettes</CELL><CELL COL="3"><HT TYPE="ITALIC">Corylus (L.) spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.26.2</CELL><CELL COL="2">Tourteau de pression de noisettes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.27.1</CELL><CELL COL="2">Pectine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.28.1</CELL><CELL COL="2">Graines de périlla</CELL><CELL COL="3"><HT TYPE="ITALIC">Perilla frutescens L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.29.1</CELL><CELL COL="2">Pignons</CELL><CELL COL="3"><HT TYPE="ITALIC">Pinus (L.) spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.30.1</CELL><CELL COL="2">Pistaches</CELL><CELL COL="3"><HT TYPE="ITALIC">Pistacia vera L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.31.1</CELL><CELL COL="2">Graines de plantain</CELL><CELL COL="3"><HT TYPE="ITALIC">Plantago (L.) spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.32.1</CELL><CELL COL="2">Graines de radis</CELL><CELL COL="3"><HT TYPE="ITALIC">Raphanus sativus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.33.1</CELL><CELL COL="2">Graines d'épinard</CELL><CELL COL="3"><HT TYPE="ITALIC">Spinacia oleracea L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.34.1</CELL><CELL COL="2">Graines de chardon</CELL><CELL COL="3"><HT TYPE="ITALIC">Carduus marianus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.35.1</CELL><CELL COL="2">Pulpe de tomate [marc de tomate]</CELL><CELL COL="3"><HT TYPE="ITALIC">Solanum lycopersicum L.</HT></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.36.1</CELL><CELL COL="2">Graines d'achillée millefeuille</CELL><CELL COL="3"><HT TYPE="ITALIC">Achillea millefolium L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.37.1</CELL><CELL COL="2">Tourteau de pression d'amandes d'abricot</CELL><CELL COL="3"><HT TYPE="ITALIC">Prunus armeniaca L.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.38.1</CELL><CELL COL="2">Tourteau de pression de cumin noir</CELL><CELL COL="3"><HT TYPE="ITALIC">Bunium persicum L.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.39.1</CELL><CELL COL="2">Tourteau de pression de graines de bourrache</CELL><CELL COL="3"><HT TYPE="ITALIC">Borago officinalis L.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.40.1</CELL><CELL COL="2">Tourteau de pression d'onagre</CELL><CELL COL="3"><HT TYPE="ITALIC">Oenothera L.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.41.1</CELL><CELL COL="2">Tourteau de pression de grenade</CELL><CELL COL="3"><HT TYPE="ITALIC">Punica granatum L.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">5.42.1</CELL><CELL COL="2">Tourteau de pression de cerneaux de noix</CELL><CELL COL="3"><HT TYPE="ITALIC">Juglans regia L.</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>6. Fourrages, fourrages grossiers et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">6.1.1</CELL><CELL COL="2">Feuilles de betterave</CELL><CELL COL="3"><HT TYPE="ITALIC">Beta spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.2.1</CELL><CELL COL="2">Plantes céréalières</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">6.3.1</CELL><CELL COL="2">Paille de céréales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.3.2</CELL><CELL COL="2">Paille de céréales traitée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium, en cas de traitement au NaOH</P></CELL></ROW>
            <ROW><CELL COL="1">6.4.1</CELL><CELL COL="2">Farine de trèfle</CELL><CELL COL="3"><HT TYPE="ITALIC">Trifolium spp.; Medicago sativa L.; Medicago var. Martyn</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">6.5.1</CELL><CELL COL="2">Farine de fourrage [farine d'herbe]; [farine de fourrage vert]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.1</CELL><CELL COL="2">Foin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.2</CELL><CELL COL="2">Graminées; herbacées; légumineuses, séchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.3</CELL><CELL COL="2">Graminées; herbacées; légumineuses [fourrage vert]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.4</CELL><CELL COL="2">Ensilage de fourrage vert</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">6.6.5</CELL><CELL COL="2">Ensilage mi-fané</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">6.7.1</CELL><CELL COL="2">Farine de chanvre</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">6.7.2</CELL><CELL COL="2">Fibres de chanvre</CELL><CELL COL="3"><HT TYPE="ITALIC">Cannabis sativa L.</HT></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">6.8.1</CELL><CELL COL="2">Paille de féveroles</CELL><CELL COL="3"><HT TYPE="ITALIC">Vicia faba L. ssp. faba var. equina Pers.; Vicia faba L. ssp. faba var. minuta (Alef.) Mansf.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.9.1</CELL><CELL COL="2">Paille de lin</CELL><CELL COL="3"><HT TYPE="ITALIC">Linum usitatissimum L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.1</CELL><CELL COL="2">Luzerne [alfalfa]</CELL><CELL COL="3"><HT TYPE="ITALIC">Medicago sativa L.; Medicago var. Martyn</HT></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.2</CELL><CELL COL="2">Luzerne séchée au champ [alfalfa séché au champ]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.3</CELL><CELL COL="2">Luzerne séchée à haute température [alfalfa séché à haute température]; [luzerne déshydratée]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.4</CELL><CELL COL="2">Luzerne extrudée [alfalfa extrudé]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.5</CELL><CELL COL="2">Farine de luzerne [farine d'alfalfa]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P><P>Cendres insolubles dans HCl, si &gt; 3,5 % de la matière sèche</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.6</CELL><CELL COL="2">Marc de luzerne [marc d'alfalfa]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.7</CELL><CELL COL="2">Concentré protéique de luzerne [concentré protéique d'alfalfa]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Carotène</P></CELL></ROW>
            <ROW><CELL COL="1">6.10.8</CELL><CELL COL="2">Solubles de luzerne</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">6.11.1</CELL><CELL COL="2">Ensilage de maïs</CELL><CELL COL="3"><HT TYPE="ITALIC">Zea mays L. ssp. Mays</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.12.1</CELL><CELL COL="2">Paille de pois</CELL><CELL COL="3"><HT TYPE="ITALIC">Pisum spp.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.13.1</CELL><CELL COL="2">Paille de colza</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica napus L. ssp. oleifera (Metzg.) Sinsk.; Brassica napus L. var. glauca (Roxb.) O.E. Schulz; Brassica rapa ssp. oleifera (Metzg.)</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>7. Autres plantes, algues et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">7.1.1</CELL><CELL COL="2">Algues</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes</P><P>Iode, si &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.2</CELL><CELL COL="2">Algues séchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes</P><P>Iode, si &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.3</CELL><CELL COL="2">Farine d'algues</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes</P><P>Iode, si &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.4</CELL><CELL COL="2">Huile d'algues</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.6</CELL><CELL COL="2">Farine d'algues marines</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes</P><P>Iode, si &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.1.7</CELL><CELL COL="2">Farine d'algues Asparagopsis</CELL><CELL COL="3"><HT TYPE="ITALIC">Asparagopsis</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes</P><P>Iode, si &gt; 100 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">7.2.1</CELL><CELL COL="2">Champignons séchés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">7.3.1</CELL><CELL COL="2">Écorces</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">7.4.1</CELL><CELL COL="2">Fleurs séchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">7.5.1</CELL><CELL COL="2">Brocoli séché</CELL><CELL COL="3"><HT TYPE="ITALIC">Brassica oleracea L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.1</CELL><CELL COL="2">Mélasse de canne (à sucre)</CELL><CELL COL="3"><HT TYPE="ITALIC">Saccharum L.</HT></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P><P>Teneur en eau, si &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">7.6.2</CELL><CELL COL="2">Mélasse de canne (à sucre) partiellement désucrée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P><P>Teneur en eau, si &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">7.6.3</CELL><CELL COL="2">Sucre (de canne) [saccharose]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.4</CELL><CELL COL="2">Bagasse de canne</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">7.7.1</CELL><CELL COL="2">Feuilles séchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">7.8.1</CELL><CELL COL="2">Lignocellulose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.8.2</CELL><CELL COL="2">Cellulose en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.9.1</CELL><CELL COL="2">Racine de réglisse</CELL><CELL COL="3"><HT TYPE="ITALIC">Glycyrrhiza L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.10.1</CELL><CELL COL="2">Menthe</CELL><CELL COL="3"><HT TYPE="ITALIC">Mentha apicata; Mentha piperita; Mentha viridis (L.)</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.11.1</CELL><CELL COL="2">Épinards séchés</CELL><CELL COL="3"><HT TYPE="ITALIC">Spinacia oleracea L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.12.1</CELL><CELL COL="2">Yucca de Mojave</CELL><CELL COL="3"><HT TYPE="ITALIC">Yucca schidigera Roezl</HT></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">7.12.2</CELL><CELL COL="2">Jus de Yucca [Schidigera]</CELL><CELL COL="3"><HT TYPE="ITALIC">Yucca Schidigera</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.13.1</CELL><CELL COL="2">Charbon végétal [charbon de bois]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.14.1</CELL><CELL COL="2">Bois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">7.14.2</CELL><CELL COL="2">Mélasse de bois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P></CELL></ROW>
            <ROW><CELL COL="1">7.15.1</CELL><CELL COL="2">Farine de morelle à feuilles glauques</CELL><CELL COL="3"><HT TYPE="ITALIC">Solanum glaucophyllum</HT></CELL><CELL COL="4"><P>Cellulose brute</P><P>Vitamine D3</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>8. Produits laitiers et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">8.1.1</CELL><CELL COL="2">Beurre et produits du beurre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Lactose</P><P>Teneur en eau, si &gt; 6 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.2.1</CELL><CELL COL="2">Babeurre/babeurre en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Lactose</P><P>Teneur en eau, si &gt; 6 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.3.1</CELL><CELL COL="2">Caséine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Teneur en eau, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.4.1</CELL><CELL COL="2">Caséinate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Teneur en eau, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.5.1</CELL><CELL COL="2">Fromage et produits fromagers</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">8.6.1</CELL><CELL COL="2">Colostrum/colostrum en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">8.7.1</CELL><CELL COL="2">Sous-produits laitiers</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau</P><P>Protéine brute</P><P>Matières grasses brutes</P><P>Sucres totaux exprimés en saccharose</P></CELL></ROW>
            <ROW><CELL COL="1">8.8.1</CELL><CELL COL="2">Produits laitiers fermentés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">8.9.1</CELL><CELL COL="2">Lactose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.10.1</CELL><CELL COL="2">Lait/lait en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.11.1</CELL><CELL COL="2">Lait écrémé/lait écrémé en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Teneur en eau, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.12.1</CELL><CELL COL="2">Matières grasses du lait</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">8.13.1</CELL><CELL COL="2">Protéines de lait en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.14.1</CELL><CELL COL="2">Lait concentré et évaporé et leurs produits</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.15.1</CELL><CELL COL="2">Perméat de lait/perméat de lait en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres brutes</P><P>Protéine brute</P><P>Lactose</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.16.1</CELL><CELL COL="2">Rétentat de lait/rétentat de lait en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cendres brutes</P><P>Lactose</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.17.1</CELL><CELL COL="2">Lactosérum/lactosérum en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Lactose</P><P>Teneur en eau, si &gt; 8 %</P><P>Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">8.18.1</CELL><CELL COL="2">Lactosérum délactosé/lactosérum délactosé en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Lactose</P><P>Teneur en eau, si &gt; 8 %</P><P>Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">8.19.1</CELL><CELL COL="2">Protéines de lactosérum/protéines de lactosérum en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.20.1</CELL><CELL COL="2">Lactosérum déminéralisé, délactosé/lactosérum déminéralisé, délactosé en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Lactose</P><P>Cendres brutes</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.21.1</CELL><CELL COL="2">Perméat de lactosérum/perméat de lactosérum en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres brutes</P><P>Protéine brute</P><P>Lactose</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">8.22.1</CELL><CELL COL="2">Rétentat de lactosérum/rétentat de lactosérum en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Cendres brutes</P><P>Lactose</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>9. Produits d'animaux terrestres et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">9.1.1</CELL><CELL COL="2">Sous-produits animaux</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.2.1</CELL><CELL COL="2">Graisses animales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.3.1</CELL><CELL COL="2">Sous-produits apicoles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P></CELL></ROW>
            <ROW><CELL COL="1">9.4.1</CELL><CELL COL="2">Protéines animales transformées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.5.1</CELL><CELL COL="2">Protéines issues de la fabrication de gélatine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.6.1</CELL><CELL COL="2">Protéines animales hydrolysées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.7.1</CELL><CELL COL="2">Farine de sang</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.8.1</CELL><CELL COL="2">Produits sanguins</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.9.1</CELL><CELL COL="2">Restes de restauration [recyclage de restauration]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.10.1</CELL><CELL COL="2">Collagène</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.11.1</CELL><CELL COL="2">Farine de plumes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.12.1</CELL><CELL COL="2">Gélatine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.13.1</CELL><CELL COL="2">Cretons</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.14.1</CELL><CELL COL="2">Produits d'origine animale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.15.1</CELL><CELL COL="2">Œufs</CELL><CELL COL="3"><HT TYPE="ITALIC">Gallus gallus L.</HT></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.15.2</CELL><CELL COL="2">Albumen</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Méthode de dénaturation, le cas échéant</P></CELL></ROW>
            <ROW><CELL COL="1">9.15.3</CELL><CELL COL="2">Ovoproduits séchés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">9.15.4</CELL><CELL COL="2">Poudre d'œufs sucrée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 5 %</P><P>Sucres totaux exprimés en saccharose</P></CELL></ROW>
            <ROW><CELL COL="1">9.15.5</CELL><CELL COL="2">Coquilles d'œufs séchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">9.16.1</CELL><CELL COL="2">Invertébrés terrestres vivants</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.16.2</CELL><CELL COL="2">Invertébrés terrestres morts</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">9.17.1</CELL><CELL COL="2">Cholestérol de graisse de laine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>10. Poissons, autres animaux aquatiques et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">10.1.1</CELL><CELL COL="2">Invertébrés aquatiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">10.2.1</CELL><CELL COL="2">Sous-produits d'animaux aquatiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">10.3.1</CELL><CELL COL="2">Farine de crustacés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.1</CELL><CELL COL="2">Poisson</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.2</CELL><CELL COL="2">Farine de poisson</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes, si &gt; 20 %</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.3</CELL><CELL COL="2">Solubles de poisson</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.4</CELL><CELL COL="2">Protéines de poisson hydrolysées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes, si &gt; 20 %</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.5</CELL><CELL COL="2">Farine d'arêtes de poisson</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.6</CELL><CELL COL="2">Huile de poisson</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.7</CELL><CELL COL="2">Huile de poisson hydrogénée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.4.8</CELL><CELL COL="2">Stéarine d'huile de poisson [huile de poisson frigélisée]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.5.1</CELL><CELL COL="2">Huile de krill</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.5.2</CELL><CELL COL="2">Concentré protéique de krill hydrolysé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes, si &gt; 20 %</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.6.1</CELL><CELL COL="2">Farine d'annélides marins</CELL><CELL COL="3"><HT TYPE="ITALIC">Nereis virens M. Sars</HT></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Cendres, si &gt; 20 %</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.7.1</CELL><CELL COL="2">Farine de zooplancton marin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes, si &gt; 20 %</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.7.2</CELL><CELL COL="2">Huile de zooplancton marin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.8.1</CELL><CELL COL="2">Farine de mollusques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes, si &gt; 20 %</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.9.1</CELL><CELL COL="2">Farine de calmar</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes, si &gt; 20 %</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.10.1</CELL><CELL COL="2">Farine d'étoiles de mer</CELL><CELL COL="3"><HT TYPE="ITALIC">Asteroidea; Asteroide</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes, si &gt; 20 %</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
            <ROW><CELL COL="1">10.11.1</CELL><CELL COL="2">Farine d'invertébrés marins</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Matières grasses brutes</P><P>Cendres brutes, si &gt; 20 %</P><P>Teneur en eau, si &gt; 8 %</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>11. Minéraux et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">11.1.1</CELL><CELL COL="2">Carbonate de calcium [calcaire]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.2</CELL><CELL COL="2">Coquilles marines calcaires</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.3</CELL><CELL COL="2">Carbonate de calcium et de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Magnésium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.4</CELL><CELL COL="2">Maërl</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.5</CELL><CELL COL="2">Lithothamne</CELL><CELL COL="3"><HT TYPE="ITALIC">Phymatolithon calcareum (Pall.)</HT></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.6</CELL><CELL COL="2">Chlorure de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.7</CELL><CELL COL="2">Hydroxyde de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.8</CELL><CELL COL="2">Sulfate de calcium anhydre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.9</CELL><CELL COL="2">Sulfate de calcium hémihydraté</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.10</CELL><CELL COL="2">Sulfate de calcium dihydraté</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.11</CELL><CELL COL="2">Sels de calcium d'acides organiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Acide organique</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.12</CELL><CELL COL="2">Oxyde de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.13</CELL><CELL COL="2">Gluconate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.14</CELL><CELL COL="2">Chélates de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.15</CELL><CELL COL="2">Sulfate/carbonate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.16</CELL><CELL COL="2">Pidolate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.17</CELL><CELL COL="2">Carbonate de calcium-oxyde de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Magnésium</P></CELL></ROW>
            <ROW><CELL COL="1">11.1.18</CELL><CELL COL="2">Sel double de nitrate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Azote</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.1</CELL><CELL COL="2">Oxyde de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P><P>Cendres insolubles dans HCl, si &gt; 15 %</P><P>Teneur en fer exprimée en Fe2O3, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.2</CELL><CELL COL="2">Sulfate de magnésium heptahydraté</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P><P>Soufre</P><P>Cendres insolubles dans HCl, si &gt; 15 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.3</CELL><CELL COL="2">Sulfate de magnésium monohydraté</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P><P>Soufre</P><P>Cendres insolubles dans HCl, si &gt; 15 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.4</CELL><CELL COL="2">Sulfate de magnésium anhydre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P><P>Soufre</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.5</CELL><CELL COL="2">Propionate de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.6</CELL><CELL COL="2">Chlorure de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P><P>Chlore</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.7</CELL><CELL COL="2">Carbonate de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.8</CELL><CELL COL="2">Hydroxyde de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.9</CELL><CELL COL="2">Sulfate de magnésium et de potassium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P><P>Potassium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.10</CELL><CELL COL="2">Sels de magnésium d'acides organiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P><P>Acide organique</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.11</CELL><CELL COL="2">Gluconate de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.12</CELL><CELL COL="2">Chélates de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.2.13</CELL><CELL COL="2">Pidolate de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.1</CELL><CELL COL="2">Phosphate bicalcique [hydrogénoorthophosphate de calcium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Phosphore total</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.2</CELL><CELL COL="2">Phosphate monobicalcique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Calcium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.3</CELL><CELL COL="2">Phosphate monocalcique [tétrahydrogénodiorthophosphate de calcium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Calcium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.4</CELL><CELL COL="2">Phosphate tricalcique [orthophosphate tricalcique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Phosphore total</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.5</CELL><CELL COL="2">Phosphate de calcium et de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Calcium</P><P>Magnésium</P><P>Phosphore total</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.6</CELL><CELL COL="2">Phosphate défluoré</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Calcium</P><P>Sodium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.7</CELL><CELL COL="2">Pyrophosphate dicalcique [diphosphate dicalcique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Calcium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.8</CELL><CELL COL="2">Phosphate de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Magnésium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.9</CELL><CELL COL="2">Phosphate de sodium, de calcium et de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Magnésium</P><P>Calcium</P><P>Sodium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.10</CELL><CELL COL="2">Phosphate monosodique [dihydrogénoorthophosphate de sodium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Sodium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.11</CELL><CELL COL="2">Phosphate disodique [hydrogénoorthophosphate disodique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Sodium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.12</CELL><CELL COL="2">Phosphate trisodique [orthophosphate trisodique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Sodium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.13</CELL><CELL COL="2">Pyrophosphate de sodium [diphosphate tétrasodique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Sodium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.14</CELL><CELL COL="2">Phosphate monopotassique [dihydrogénoorthophosphate de potassium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Potassium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.15</CELL><CELL COL="2">Phosphate dipotassique [hydrogénoorthophosphate dipotassique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Potassium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.16</CELL><CELL COL="2">Phosphate de calcium et de sodium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Calcium</P><P>Sodium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.17</CELL><CELL COL="2">Phosphate monoammonique [dihydrogénoorthophosphate d'ammonium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Azote total</P><P>Phosphore total</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.18</CELL><CELL COL="2">Phosphate diammonique [hydrogénoorthophosphate de diammonium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Azote total</P><P>Phosphore total</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.19</CELL><CELL COL="2">Tripolyphosphate de sodium [triphosphate pentasodique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Sodium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.20</CELL><CELL COL="2">Phosphate de sodium et de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Magnésium</P><P>Sodium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.21</CELL><CELL COL="2">Hypophosphite de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P><P>Phosphore total</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.22</CELL><CELL COL="2">Farine d'os dégélatinisés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.23</CELL><CELL COL="2">Cendres d'os</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Calcium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.24</CELL><CELL COL="2">Polyphosphate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Calcium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.25</CELL><CELL COL="2">Dihydrogénodiphosphate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Calcium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.26</CELL><CELL COL="2">Pyrophosphate acide de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Magnésium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.27</CELL><CELL COL="2">Dihydrogénodiphosphate disodique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Sodium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.28</CELL><CELL COL="2">Diphosphate trisodique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Sodium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.29</CELL><CELL COL="2">Polyphosphate de sodium [hexamétaphosphate de sodium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Sodium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.30</CELL><CELL COL="2">Phosphate tripotassique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Potassium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.31</CELL><CELL COL="2">Diphosphate tétrapotassique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Potassium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.32</CELL><CELL COL="2">Triphosphate pentapotassique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Potassium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.33</CELL><CELL COL="2">Polyphosphate de potassium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Potassium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.3.34</CELL><CELL COL="2">Polyphosphate de calcium et de sodium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Phosphore total</P><P>Sodium</P><P>Calcium</P><P>P insoluble dans l'acide citrique à 2 %, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.1</CELL><CELL COL="2">Chlorure de sodium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.2</CELL><CELL COL="2">Bicarbonate de sodium [hydrogénocarbonate de sodium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.3</CELL><CELL COL="2">(Bi)carbonate de sodium/d'ammonium [(hydrogéno)carbonate de sodium/d'ammonium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.4</CELL><CELL COL="2">Carbonate de sodium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.5</CELL><CELL COL="2">Sesquicarbonate de sodium [hydrogénodicarbonate trisodique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.6</CELL><CELL COL="2">Sulfate de sodium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.7</CELL><CELL COL="2">Sels de sodium d'acides organiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Acide organique</P></CELL></ROW>
            <ROW><CELL COL="1">11.4.8</CELL><CELL COL="2">Gluconate de sodium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.1</CELL><CELL COL="2">Chlorure de potassium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.2</CELL><CELL COL="2">Sulfate de potassium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.3</CELL><CELL COL="2">Carbonate de potassium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.4</CELL><CELL COL="2">Bicarbonate de potassium [hydrogénocarbonate de potassium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassium</P><P>Cendres insolubles dans HCl, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.5</CELL><CELL COL="2">Sels de potassium d'acides organiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassium</P><P>Acide organique</P></CELL></ROW>
            <ROW><CELL COL="1">11.5.6</CELL><CELL COL="2">Pidolate de potassium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Potassium</P><P>Cendres insolubles dans HCl, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.6.1</CELL><CELL COL="2">Fleur de soufre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Soufre</P></CELL></ROW>
            <ROW><CELL COL="1">11.7.1</CELL><CELL COL="2">Attapulgite</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Magnésium</P></CELL></ROW>
            <ROW><CELL COL="1">11.7.2</CELL><CELL COL="2">Quartz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.7.3</CELL><CELL COL="2">Cristobalite</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.8.1</CELL><CELL COL="2">Sulfate d'ammonium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Azote</P><P>Soufre</P></CELL></ROW>
            <ROW><CELL COL="1">11.8.3</CELL><CELL COL="2">Sels d'ammonium d'acides organiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Azote</P><P>Acide organique</P></CELL></ROW>
            <ROW><CELL COL="1">11.8.4</CELL><CELL COL="2">Lactate d'ammonium</CELL><CELL COL="3"><HT TYPE="ITALIC">Lactobacillus delbrueckii ssp. bulgaricus; Lactococcus lactis ssp.; Leuconostoc mesenteroides; Streptococcus thermophilus; Lactobacillus spp; Bifidobacterium spp.</HT></CELL><CELL COL="4"><P>Azote</P><P>Cendres brutes</P><P>Potassium, si &gt; 1,5 %</P><P>Magnésium, si &gt; 1,5 %</P><P>Sodium, si &gt; 1,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">11.8.5</CELL><CELL COL="2">Acétate d'ammonium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Azote</P></CELL></ROW>
            <ROW><CELL COL="1">11.9.1</CELL><CELL COL="2">Gravier de silex (pour gésier)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Granulométrie</P></CELL></ROW>
            <ROW><CELL COL="1">11.9.2</CELL><CELL COL="2">Pierre rouge (pour gésier)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Granulométrie</P><P>Teneur en eau, si &gt; 2 %</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>12. Produits et sous-produits obtenus par fermentation à l'aide de micro-organismes, inactivés de sorte qu'il ne reste aucun micro-organisme vivant</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">12.1.5</CELL><CELL COL="2">Levures inactivées [levure de bière inactivée, le cas échéant]</CELL><CELL COL="3"><HT TYPE="ITALIC">Saccharomyces bayanus; Saccharomyces cerevisiae; Saccharomyces pastorianus; Saccharomyces carlsbergensis; Kluyveromyces lactis; Kluyveromyces marxianus; Metschnikowia pulcherrima; Metschnikowia fructicola; Torulaspora delbrueckii; Cyberlindnera jadinii; Saccharomycodes ludwigii; Wickerhamomyces anomalus; Debaryomyces hansenii; Pichia guilliermondii; Yarrowia lypolitica; Brettanomyces ssp.</HT></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 75 % ou &gt; 97 %</P><P>Si la teneur en eau est &lt; 75 %: — Protéine brute</P><P>Acide propionique, si &gt; 0,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.9</CELL><CELL COL="2">Protéines unicellulaires de champignons</CELL><CELL COL="3"><HT TYPE="ITALIC">Aspergillus oryzae; Paecilomyces varioti; Trichoderma viride</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cendres brutes</P><P>Acide propionique, si &gt; 0,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.10</CELL><CELL COL="2">Produit riche en protéines issu de Bacillus subtilis</CELL><CELL COL="3"><HT TYPE="ITALIC">Bacillus subtilis</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cendres brutes</P><P>Acide propionique, si &gt; 0,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.12</CELL><CELL COL="2">Produits de levures</CELL><CELL COL="3"><HT TYPE="ITALIC">Saccharomyces bayanus; Saccharomyces cerevisiae; Saccharomyces pastorianus; Saccharomyces carlsbergensis; Kluyveromyces lactis; Kluyveromyces marxianus; Metschnikowia pulcherrima; Metschnikowia fructicola; Torulaspora delbrueckii; Cyberlindnera jadinii; Saccharomycodes ludwigii; Wickerhamomyces anomalus; Debaryomyces hansenii; Pichia guilliermondii; Yarrowia lypolitica; Brettanomyces ssp.</HT></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 75 % ou &gt; 97 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.13</CELL><CELL COL="2">Protéines unicellulaires de bactéries</CELL><CELL COL="3"><HT TYPE="ITALIC">Methylophilus methylotrophus; Methylococcus capsulatus; Alcaligenes acidovorans; Aneurinibacillus danicus; Bacillus brevis; Bacillus firmus</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">12.1.14</CELL><CELL COL="2">Bactéries inactivées et leurs parties</CELL><CELL COL="3"><HT TYPE="ITALIC">Bifidobacterium spp.; Lactobacillus acidophilus; Lactobacillus delbrueckii ssp. bulgaricus; Lacticaseibacillus casei; Limosilactobacillus fermentum; Lactobacillus fermentum; Lacticaseibacillus paracasei; Lactobacillus paracasei; Lactiplantibacillus plantarum; Lactobacillus plantarum; Limosilactobacillus reuteri; Lactobacillus reuteri; Lacticaseibacillus rhamnosus; Lactobacillus rhamnosus; Lactobacillus helveticus; Streptococcus thermophiles</HT></CELL><CELL COL="4"><P>Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">12.2.8</CELL><CELL COL="2">Biomasse bactérienne riche en protéines</CELL><CELL COL="3"><HT TYPE="ITALIC">Bacillus coagulans; Bacillus subtilis; Bacillus velezensis; Bacillus licheniformis; Bacillus smithii; Corynebacterium casei; Corynebacterium glutamicum; Corynebacterium melassecola; Ensifer adhaerens; Enterococcus faecium; Escherichia coli K12; Lactobacillaceae</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">12.2.9</CELL><CELL COL="2">Biomasse fongique</CELL><CELL COL="3"><HT TYPE="ITALIC">Ashbya gossypii; Aspergillus niger; Aspergillus tubingensis; Aspergillus sojae; Neurospora intermedia; Neurospora tetrasperma; Trichoderma viride; Trichoderma longibrachiatum; Trichoderma reesei</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.1</CELL><CELL COL="2">Vinasses [solubles de mélasse condensés]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute</P><P>Substrat et indication du procédé de production, selon le cas</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.2</CELL><CELL COL="2">Coproduits de la production (de sels) d'acides aminés</CELL><CELL COL="3"><HT TYPE="ITALIC">Escherichia coli K12; Corynebacterium casei; Corynebacterium glutamicum; Corynebacterium melassecola</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.3</CELL><CELL COL="2">Coproduits de la production d'enzymes</CELL><CELL COL="3"><HT TYPE="ITALIC">Aspergillus niger; Aspergillus tubingensis; Aspergillus oryzae; Aspergillus sojae; Neurospora intermedia; Trichoderma longibrachiatum; Trichoderma viride; Trichoderma reesei</HT></CELL><CELL COL="4"><P>Protéine brute</P><P>Cendres brutes</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.4</CELL><CELL COL="2">Produit bactérien riche en polyhydroxybutyrate</CELL><CELL COL="3"><HT TYPE="ITALIC">Cupriavidus necator</HT></CELL><CELL COL="4"><P>Butyrate</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.5</CELL><CELL COL="2">Produit bactérien riche en lactate d'ammonium</CELL><CELL COL="3"><HT TYPE="ITALIC">Lactobacillus delbrueckii ssp. bulgaricus; Lactobacillaceae; Lactococcus lactis; Leuconostoc mesenteroides; Streptococcus thermophiles; Bifidobacterium spp.</HT></CELL><CELL COL="4"><P>Azote</P><P>Cendres brutes</P><P>Potassium, si &gt; 1,5 %</P><P>Magnésium, si &gt; 1,5 %</P><P>Sodium, si &gt; 1,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">12.3.6</CELL><CELL COL="2">Coproduit de la production de glucono-delta-lactone, riche en acide gluconique</CELL><CELL COL="3"><HT TYPE="ITALIC">Gluconobacter oxydans; Aspergillus niger</HT></CELL><CELL COL="4"><P>Acide gluconique</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>13. Divers</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">13.1.1</CELL><CELL COL="2">Produits de la boulangerie et de la fabrication de pâtes alimentaires</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Sucres totaux exprimés en saccharose</P><P>Matières grasses brutes, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.2</CELL><CELL COL="2">Produits de la pâtisserie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Sucres totaux exprimés en saccharose</P><P>Matières grasses brutes, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.3</CELL><CELL COL="2">Produits de la fabrication de céréales pour petit-déjeuner</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute, si &gt; 10 %</P><P>Cellulose brute</P><P>Huiles/matières grasses brutes, si &gt; 10 %</P><P>Amidon, si &gt; 30 %</P><P>Sucres totaux exprimés en saccharose, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.4</CELL><CELL COL="2">Produits de la confiserie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Matières grasses brutes, si &gt; 5 %</P><P>Sucres totaux exprimés en saccharose</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.5</CELL><CELL COL="2">Produits de la glacerie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Sucres totaux exprimés en saccharose</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.6</CELL><CELL COL="2">Produits et coproduits de la transformation de fruits et légumes frais</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Cellulose brute</P><P>Matières grasses brutes, si &gt; 5 %</P><P>Cendres insolubles dans HCl, si &gt; 3,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.7</CELL><CELL COL="2">Produits de la transformation de végétaux</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.8</CELL><CELL COL="2">Produits de la transformation d'épices et de condiments</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute, si &gt; 10 %</P><P>Cellulose brute</P><P>Huiles/matières grasses brutes, si &gt; 10 %</P><P>Amidon, si &gt; 30 %</P><P>Sucres totaux exprimés en saccharose, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.9</CELL><CELL COL="2">Produits de la transformation d'herbes aromatiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.10</CELL><CELL COL="2">Produits de l'industrie de transformation des pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P><P>Cellulose brute</P><P>Matières grasses brutes, si &gt; 5 %</P><P>Cendres insolubles dans HCl, si &gt; 3,5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.11</CELL><CELL COL="2">Produits et coproduits de la fabrication de sauces</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.12</CELL><CELL COL="2">Produits et coproduits de l'industrie des amuse-gueules salés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.13</CELL><CELL COL="2">Produits de l'industrie des denrées alimentaires prêtes à être consommées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.14</CELL><CELL COL="2">Coproduits végétaux de la production de spiritueux</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Protéine brute, si &gt; 10 %</P><P>Cellulose brute</P><P>Huiles/matières grasses brutes, si &gt; 10 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.15</CELL><CELL COL="2">Bière fourragère</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en alcool</P><P>Teneur en eau, si &lt; 75 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.16</CELL><CELL COL="2">Boisson sucrée aromatisée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P><P>Teneur en eau, si &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.17</CELL><CELL COL="2">Sirop de fruits</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P><P>Teneur en eau, si &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.18</CELL><CELL COL="2">Sirop sucré aromatisé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P><P>Teneur en eau, si &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.1.19</CELL><CELL COL="2">Huiles végétales usagées de l'industrie alimentaire</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.1</CELL><CELL COL="2">Sucres caramélisés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.2</CELL><CELL COL="2">Dextrose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.3</CELL><CELL COL="2">Fructose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.4</CELL><CELL COL="2">Sirop de glucose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 30 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.5</CELL><CELL COL="2">Mélasse de glucose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.6</CELL><CELL COL="2">Xylose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.7</CELL><CELL COL="2">Lactulose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.8</CELL><CELL COL="2">Glucosamine (chitosamine)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium ou potassium, selon le cas</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.9</CELL><CELL COL="2">Xylo-oligosaccharide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 5 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.10</CELL><CELL COL="2">Gluco-oligosaccharide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.11</CELL><CELL COL="2">Fructo-oligosaccharides</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 28 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.2.12</CELL><CELL COL="2">Tréhalose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Tréhalose, si &lt; 98,0 % (sur base anhydre)</P><P>Teneur en eau, si &gt; 11,0 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.1</CELL><CELL COL="2">Amidon</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.2</CELL><CELL COL="2">Amidon prégélatinisé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.3</CELL><CELL COL="2">Mélange d'amidons</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Amidon</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.4</CELL><CELL COL="2">Tourteau d'hydrolysats d'amidon</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 25 % ou &gt; 45 %</P><P>Si la teneur en eau est &lt; 25 %: — Matières grasses brutes — Protéine brute</P></CELL></ROW>
            <ROW><CELL COL="1">13.3.5</CELL><CELL COL="2">Dextrine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.6</CELL><CELL COL="2">Maltodextrine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.4.1</CELL><CELL COL="2">Polydextrose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.1</CELL><CELL COL="2">Polyols</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.2</CELL><CELL COL="2">Isomalt</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.3</CELL><CELL COL="2">Mannitol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.4</CELL><CELL COL="2">Xylitol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.5</CELL><CELL COL="2">Sorbitol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.1</CELL><CELL COL="2">Huiles acides de raffinage chimique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.2</CELL><CELL COL="2">Acides gras estérifiés par du glycérol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &gt; 1 %</P><P>Matières grasses brutes</P><P>Nickel, si &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.3</CELL><CELL COL="2">Mono-, di- et triglycérides d'acides gras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Nickel, si &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.4</CELL><CELL COL="2">Sels d'acides gras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes (après hydrolyse)</P><P>Teneur en eau</P><P>Ca ou Na ou K ou Mg (le cas échéant)</P><P>Nickel, si &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.5</CELL><CELL COL="2">Distillats d'acides gras de raffinage physique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 1 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.6</CELL><CELL COL="2">Acides gras bruts</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 1 %</P><P>Nickel, si &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.7</CELL><CELL COL="2">Acides gras purs distillés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 1 %</P><P>Nickel, si &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.8</CELL><CELL COL="2">Pâtes de neutralisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Teneur en eau, si &lt; 40 et &gt; 50 %</P><P>Ca ou Na ou K ou Mg, selon le cas</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.9</CELL><CELL COL="2">Mono- et diglycérides d'acides gras estérifiés par des acides organiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.10</CELL><CELL COL="2">Sucroesters d'acides gras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.11</CELL><CELL COL="2">Sucroglycérides d'acides gras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sucres totaux exprimés en saccharose</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.12</CELL><CELL COL="2">Palmitoylglucosamine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 2 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.13</CELL><CELL COL="2">Sel de lactylates d'acides gras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 1 %</P><P>Nickel, si &gt; 20 ppm</P><P>Ca ou Na ou K ou Mg, selon le cas</P></CELL></ROW>
            <ROW><CELL COL="1">13.6.14</CELL><CELL COL="2">Palmitoyléthanolamide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Matières grasses brutes</P><P>Teneur en eau, si &gt; 2 %</P></CELL></ROW>
            <ROW><CELL COL="1">13.8.1</CELL><CELL COL="2">Glycérine brute [glycérol brut]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Glycérol</P><P>Potassium, si &gt; 1,5 %</P><P>Sodium, si &gt; 1,5 %</P><P>Nickel, si &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.8.2</CELL><CELL COL="2">Glycérine [glycérol]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Glycérol, si &lt; 99 % de la matière sèche</P><P>Sodium, si &gt; 0,1 %</P><P>Potassium, si &gt; 0,1 %</P><P>Nickel, si &gt; 20 ppm</P></CELL></ROW>
            <ROW><CELL COL="1">13.9.1</CELL><CELL COL="2">Méthylsulfonylméthane</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Soufre</P></CELL></ROW>
            <ROW><CELL COL="1">13.10.1</CELL><CELL COL="2">Tourbe</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">13.10.2</CELL><CELL COL="2">Léonardite</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Cellulose brute</P></CELL></ROW>
            <ROW><CELL COL="1">13.11.1</CELL><CELL COL="2">Propylèneglycol [1,2-propanediol]; [propane-1,2-diol]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.11.2</CELL><CELL COL="2">Monoesters de propylèneglycol et d'acides gras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Propylèneglycol</P><P>Matières grasses brutes</P></CELL></ROW>
            <ROW><CELL COL="1">13.12.1</CELL><CELL COL="2">Acide hyaluronique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium ou potassium, selon le cas</P></CELL></ROW>
            <ROW><CELL COL="1">13.12.2</CELL><CELL COL="2">Sulfate de chondroïtine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><P>Sodium</P></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
      </GR.SEQ>
    </CONTENTS></CONS.ANNEX>
  </CONS.DOC>
</CONS.ACT>

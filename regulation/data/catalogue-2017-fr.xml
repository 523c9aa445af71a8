<?xml version="1.0" encoding="UTF-8"?>
<!-- Facts of Regulation (EU) No 68/2013 as amended by 2017/1017, without its legal descriptions.
     Model-translated from the English, not the official wording. One row to a line. -->
<CONS.ACT>
  <INFO.CONSLEG CONSLEG.REF="2013R0068" START.DATE="20170711"/>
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
          <ROW><CELL COL="1">16</CELL><CELL COL="2">Dessiccation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Desséché</CELL></ROW>
          <ROW><CELL COL="1">17</CELL><CELL COL="2">Démucilagination</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Démucilaginé</CELL></ROW>
          <ROW><CELL COL="1">18</CELL><CELL COL="2">Désucrage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Désucré, partiellement désucré</CELL></ROW>
          <ROW><CELL COL="1">19</CELL><CELL COL="2">Détoxification</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Détoxifié</CELL></ROW>
          <ROW><CELL COL="1">20</CELL><CELL COL="2">Distillation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Distillé</CELL></ROW>
          <ROW><CELL COL="1">21</CELL><CELL COL="2">Séchage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Séché naturellement ou séché artificiellement, selon le cas</CELL></ROW>
          <ROW><CELL COL="1">22</CELL><CELL COL="2">Ensilage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Ensilé</CELL></ROW>
          <ROW><CELL COL="1">23</CELL><CELL COL="2">Évaporation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Évaporé</CELL></ROW>
          <ROW><CELL COL="1">24</CELL><CELL COL="2">Expansion</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Expansé ou soufflé</CELL></ROW>
          <ROW><CELL COL="1">25</CELL><CELL COL="2">Extraction par pression</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Tourteau de pression/tourteau et huile/graisse</CELL></ROW>
          <ROW><CELL COL="1">26</CELL><CELL COL="2">Extraction</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Extrait/tourteau d'extraction et graisse/huile, mélasse/pulpe et sucre ou autres composants hydrosolubles</CELL></ROW>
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
          <ROW><CELL COL="1">38</CELL><CELL COL="2">Chauffage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Chauffé/Traité thermiquement</CELL></ROW>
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
          <ROW><CELL COL="1">52</CELL><CELL COL="2">Pressage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Tourteau de pression/tourteau (pour les matières oléagineuses) Pulpe, marc (pour les fruits, etc.) Pulpe surpressée (pour la betterave sucrière)</CELL></ROW>
          <ROW><CELL COL="1">53</CELL><CELL COL="2">Raffinage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Raffiné, partiellement raffiné</CELL></ROW>
          <ROW><CELL COL="1">54</CELL><CELL COL="2">Torréfaction</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Torréfié</CELL></ROW>
          <ROW><CELL COL="1">55</CELL><CELL COL="2">Aplatissage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Aplati</CELL></ROW>
          <ROW><CELL COL="1">56</CELL><CELL COL="2">Protection contre la dégradation ruminale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Protégé de la dégradation ruminale par l'action de [à compléter selon le cas]</CELL></ROW>
          <ROW><CELL COL="1">57</CELL><CELL COL="2">Tamisage/Criblage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Tamisé, bluté, criblé</CELL></ROW>
          <ROW><CELL COL="1">58</CELL><CELL COL="2">Écrémage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Écrémé</CELL></ROW>
          <ROW><CELL COL="1">59</CELL><CELL COL="2">Tranchage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Tranché</CELL></ROW>
          <ROW><CELL COL="1">60</CELL><CELL COL="2">Trempage/Mouillage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Trempé</CELL></ROW>
          <ROW><CELL COL="1">61</CELL><CELL COL="2">Séchage par atomisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Séché par atomisation</CELL></ROW>
          <ROW><CELL COL="1">62</CELL><CELL COL="2">Traitement à la vapeur</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Traité à la vapeur</CELL></ROW>
          <ROW><CELL COL="1">63</CELL><CELL COL="2">Toastage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Toasté</CELL></ROW>
          <ROW><CELL COL="1">64</CELL><CELL COL="2">Ultrafiltration</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Ultrafiltré</CELL></ROW>
          <ROW><CELL COL="1">65</CELL><CELL COL="2">Dégermage</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Sans germe, dégermé</CELL></ROW>
          <ROW><CELL COL="1">66</CELL><CELL COL="2">Micronisation par infrarouge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Micronisé par infrarouge</CELL></ROW>
          <ROW><CELL COL="1">67</CELL><CELL COL="2">Scission d'huiles/de graisses et d'huiles/de graisses hydrogénées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Scindé</CELL></ROW>
          <ROW><CELL COL="1">68</CELL><CELL COL="2">Sonication par ultrasons</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Traité par ultrasons</CELL></ROW>
          <ROW><CELL COL="1">69</CELL><CELL COL="2">Retrait mécanique des emballages alimentaires</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Déballé mécaniquement</CELL></ROW>
        </CORPUS></TBL>
      </GR.SEQ>
      <GR.SEQ LEVEL="1">
        <TITLE><TI><P>PARTIE C</P></TI><STI><P>Liste des matières premières pour aliments des animaux</P></STI></TITLE>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>1. Grains de céréales et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">1.1.1</CELL><CELL COL="2">Orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.2</CELL><CELL COL="2">Orge soufflée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.3</CELL><CELL COL="2">Orge torréfiée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.4</CELL><CELL COL="2">Flocons d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.5</CELL><CELL COL="2">Fibres d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.6</CELL><CELL COL="2">Coques d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.7</CELL><CELL COL="2">Farine basse d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.8</CELL><CELL COL="2">Protéine d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.9</CELL><CELL COL="2">Aliment de protéines d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.10</CELL><CELL COL="2">Solubles d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.11</CELL><CELL COL="2">Son d'orge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.12</CELL><CELL COL="2">Amidon d'orge liquide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.13</CELL><CELL COL="2">Résidus de criblage d'orge de malterie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.14</CELL><CELL COL="2">Fines d'orge de malterie et de malt</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.15</CELL><CELL COL="2">Balles d'orge de malterie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.16</CELL><CELL COL="2">Drêches d'orge de distillerie humides</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.17</CELL><CELL COL="2">Solubles d'orge de distillerie humides</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.18</CELL><CELL COL="2">Malt</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.19</CELL><CELL COL="2">Radicelles de malt</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.1</CELL><CELL COL="2">Maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.2</CELL><CELL COL="2">Flocons de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.3</CELL><CELL COL="2">Farine basse de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.4</CELL><CELL COL="2">Son de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.5</CELL><CELL COL="2">Rafles de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.6</CELL><CELL COL="2">Résidus de criblage de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.7</CELL><CELL COL="2">Fibres de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.8</CELL><CELL COL="2">Gluten de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.9</CELL><CELL COL="2">Aliment de gluten de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.10</CELL><CELL COL="2">Germes de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.11</CELL><CELL COL="2">Tourteau de pression de germes de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.12</CELL><CELL COL="2">Tourteau d'extraction de germes de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.13</CELL><CELL COL="2">Huile brute de germes de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.14</CELL><CELL COL="2">Maïs soufflé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.15</CELL><CELL COL="2">Eau de trempe de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.16</CELL><CELL COL="2">Ensilage de maïs doux</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.17</CELL><CELL COL="2">Maïs dégermé concassé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.18</CELL><CELL COL="2">Gritz de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.3.1</CELL><CELL COL="2">Millet</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.1</CELL><CELL COL="2">Avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.2</CELL><CELL COL="2">Avoine décortiquée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.3</CELL><CELL COL="2">Flocons d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.4</CELL><CELL COL="2">Farine basse d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.5</CELL><CELL COL="2">Son d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.6</CELL><CELL COL="2">Coques d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.7</CELL><CELL COL="2">Avoine soufflée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.8</CELL><CELL COL="2">Gruau d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.9</CELL><CELL COL="2">Farine d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.10</CELL><CELL COL="2">Farine fourragère d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.11</CELL><CELL COL="2">Remoulage d'avoine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.5.1</CELL><CELL COL="2">Tourteau d'extraction de graines de quinoa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.1</CELL><CELL COL="2">Brisures de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.2</CELL><CELL COL="2">Riz usiné</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.3</CELL><CELL COL="2">Riz prégélatinisé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.4</CELL><CELL COL="2">Riz extrudé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.5</CELL><CELL COL="2">Flocons de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.6</CELL><CELL COL="2">Riz décortiqué</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.7</CELL><CELL COL="2">Riz fourrager moulu</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.8</CELL><CELL COL="2">Farine de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.9</CELL><CELL COL="2">Farine de riz décortiqué</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.10</CELL><CELL COL="2">Son de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.11</CELL><CELL COL="2">Son de riz contenant du carbonate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.12</CELL><CELL COL="2">Son de riz déshuilé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.13</CELL><CELL COL="2">Huile de son de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.14</CELL><CELL COL="2">Farine basse de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.15</CELL><CELL COL="2">Farine basse de riz contenant du carbonate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.16</CELL><CELL COL="2">Riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.17</CELL><CELL COL="2">Germes de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.18</CELL><CELL COL="2">Tourteau de pression de germes de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.20</CELL><CELL COL="2">Protéine de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.21</CELL><CELL COL="2">Aliment liquide de riz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.22</CELL><CELL COL="2">Riz soufflé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.23</CELL><CELL COL="2">Riz fermenté</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.24</CELL><CELL COL="2">Riz difforme usiné/riz crayeux usiné</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.25</CELL><CELL COL="2">Riz immature usiné</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.7.1</CELL><CELL COL="2">Seigle</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.7.2</CELL><CELL COL="2">Farine basse de seigle</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.7.3</CELL><CELL COL="2">Remoulage de seigle</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.7.4</CELL><CELL COL="2">Son de seigle</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.8.1</CELL><CELL COL="2">Sorgho [milo]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.8.2</CELL><CELL COL="2">Sorgho blanc</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.8.3</CELL><CELL COL="2">Aliment de sorgho</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.9.1</CELL><CELL COL="2">Épeautre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.9.2</CELL><CELL COL="2">Son d'épeautre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.9.3</CELL><CELL COL="2">Coques d'épeautre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.9.4</CELL><CELL COL="2">Farine basse d'épeautre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.10.1</CELL><CELL COL="2">Triticale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.1</CELL><CELL COL="2">Blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.2</CELL><CELL COL="2">Radicelles de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.3</CELL><CELL COL="2">Blé prégélatinisé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.4</CELL><CELL COL="2">Farine basse de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.5</CELL><CELL COL="2">Flocons de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.6</CELL><CELL COL="2">Remoulage de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.7</CELL><CELL COL="2">Son de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.8</CELL><CELL COL="2">Particules de blé malté et fermenté</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.10</CELL><CELL COL="2">Fibres de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.11</CELL><CELL COL="2">Germes de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.12</CELL><CELL COL="2">Germes de blé fermentés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.13</CELL><CELL COL="2">Tourteau de pression de germes de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.15</CELL><CELL COL="2">Protéine de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.16</CELL><CELL COL="2">Aliment de gluten de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.18</CELL><CELL COL="2">Gluten de blé vital</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.19</CELL><CELL COL="2">Amidon de blé liquide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.20</CELL><CELL COL="2">Amidon de blé contenant des protéines, partiellement désucré</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.21</CELL><CELL COL="2">Solubles de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.22</CELL><CELL COL="2">Concentré de levure de blé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.23</CELL><CELL COL="2">Résidus de criblage de blé de malterie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.24</CELL><CELL COL="2">Fines de blé de malterie et de malt</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.25</CELL><CELL COL="2">Balles de blé de malterie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.2</CELL><CELL COL="2">Farine de céréales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.3</CELL><CELL COL="2">Concentré protéique de céréales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.4</CELL><CELL COL="2">Résidus de criblage de céréales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.5</CELL><CELL COL="2">Germes de céréales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.6</CELL><CELL COL="2">Sirop de vinasse de céréales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.7</CELL><CELL COL="2">Drêches de distillerie humides</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.8</CELL><CELL COL="2">Solubles de distillerie concentrés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.9</CELL><CELL COL="2">Drêches et solubles de distillerie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.10</CELL><CELL COL="2">Drêches de distillerie séchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.11</CELL><CELL COL="2">Drêches foncées de distillerie [drêches séchées et solubles de distillerie]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.12</CELL><CELL COL="2">Drêches de brasserie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.13</CELL><CELL COL="2">Drêches de distillerie de whisky</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.14</CELL><CELL COL="2">Drêches de filtre à maische</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.15</CELL><CELL COL="2">Vinasse de première distillation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.16</CELL><CELL COL="2">Sirop de vinasse de première distillation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>2. Graines et fruits oléagineux et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">2.1.1</CELL><CELL COL="2">Tourteau de pression de babassu</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.2.1</CELL><CELL COL="2">Graines de cameline</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.2.2</CELL><CELL COL="2">Tourteau de pression de cameline</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.2.3</CELL><CELL COL="2">Tourteau d'extraction de cameline</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.3.1</CELL><CELL COL="2">Coques de cacao</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.3.2</CELL><CELL COL="2">Pellicules de cacao</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.3.3</CELL><CELL COL="2">Tourteau d'extraction de fèves de cacao partiellement décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.4.1</CELL><CELL COL="2">Tourteau de pression de coprah</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.4.2</CELL><CELL COL="2">Tourteau de pression de coprah hydrolysé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.4.3</CELL><CELL COL="2">Tourteau d'extraction de coprah</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.5.1</CELL><CELL COL="2">Graines de coton</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.5.2</CELL><CELL COL="2">Tourteau d'extraction de graines de coton partiellement décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.5.3</CELL><CELL COL="2">Tourteau de pression de graines de coton</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.6.1</CELL><CELL COL="2">Tourteau de pression d'arachides partiellement décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.6.2</CELL><CELL COL="2">Tourteau d'extraction d'arachides partiellement décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.6.3</CELL><CELL COL="2">Tourteau de pression d'arachides décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.6.4</CELL><CELL COL="2">Tourteau d'extraction d'arachides décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.7.1</CELL><CELL COL="2">Tourteau de pression de kapok</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.8.1</CELL><CELL COL="2">Graines de lin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.8.2</CELL><CELL COL="2">Tourteau de pression de graines de lin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.8.3</CELL><CELL COL="2">Tourteau d'extraction de graines de lin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.8.4</CELL><CELL COL="2">Aliment de tourteau de pression de graines de lin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.8.5</CELL><CELL COL="2">Aliment de tourteau d'extraction de graines de lin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.9.1</CELL><CELL COL="2">Son de moutarde</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.9.2</CELL><CELL COL="2">Tourteau d'extraction de graines de moutarde</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.10.1</CELL><CELL COL="2">Graines de niger</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.10.2</CELL><CELL COL="2">Tourteau de pression de graines de niger</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.11.1</CELL><CELL COL="2">Grignons d'olive</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.11.2</CELL><CELL COL="2">Aliment de tourteau d'olive déshuilé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.11.3</CELL><CELL COL="2">Tourteau d'olive déshuilé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.12.1</CELL><CELL COL="2">Tourteau de pression de palmiste</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.12.2</CELL><CELL COL="2">Tourteau d'extraction de palmiste</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.13.1</CELL><CELL COL="2">Graines de citrouille et de courge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.13.2</CELL><CELL COL="2">Tourteau de pression de graines de citrouille et de courge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.1</CELL><CELL COL="2">Graines de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.2</CELL><CELL COL="2">Tourteau de pression de graines de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.3</CELL><CELL COL="2">Tourteau d'extraction de graines de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.4</CELL><CELL COL="2">Graines de colza extrudées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.5</CELL><CELL COL="2">Concentré protéique de graines de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.6</CELL><CELL COL="2">Aliment de tourteau de pression de graines de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.7</CELL><CELL COL="2">Aliment de tourteau d'extraction de graines de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.15.1</CELL><CELL COL="2">Graines de carthame</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.15.2</CELL><CELL COL="2">Tourteau d'extraction de graines de carthame partiellement décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.15.3</CELL><CELL COL="2">Coques de carthame</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.16.1</CELL><CELL COL="2">Graines de sésame</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.17.1</CELL><CELL COL="2">Graines de sésame partiellement dépelliculées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.17.2</CELL><CELL COL="2">Pellicules de sésame</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.17.3</CELL><CELL COL="2">Tourteau de pression de graines de sésame</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.1</CELL><CELL COL="2">(Graines de) soja toastées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.2</CELL><CELL COL="2">Tourteau de pression de (graines de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.3</CELL><CELL COL="2">Tourteau d'extraction de (graines de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.4</CELL><CELL COL="2">Tourteau d'extraction de (graines de) soja dépelliculées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.5</CELL><CELL COL="2">Coques de (graines de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.6</CELL><CELL COL="2">Graines de soja extrudées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.7</CELL><CELL COL="2">Concentré protéique de (graines de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.8</CELL><CELL COL="2">Pulpe de graines de soja [pâte de graines de soja]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.9</CELL><CELL COL="2">Mélasse de graines de soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.10</CELL><CELL COL="2">Sous-produit de la préparation du soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.11</CELL><CELL COL="2">(Graines de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.12</CELL><CELL COL="2">Flocons de soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.13</CELL><CELL COL="2">Aliment de tourteau d'extraction de (graines de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.14</CELL><CELL COL="2">Aliment de tourteau d'extraction de (graines de) soja dépelliculées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.15</CELL><CELL COL="2">(Concentré de) protéines fermentées de (graines de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.1</CELL><CELL COL="2">Graines de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.2</CELL><CELL COL="2">Tourteau de pression de graines de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.3</CELL><CELL COL="2">Tourteau d'extraction de graines de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.4</CELL><CELL COL="2">Tourteau d'extraction de graines de tournesol décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.5</CELL><CELL COL="2">Coques de graines de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.6</CELL><CELL COL="2">Aliment de tourteau d'extraction de graines de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.7</CELL><CELL COL="2">Aliment de tourteau d'extraction de graines de tournesol décortiquées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.8</CELL><CELL COL="2">Fraction riche en protéines et pauvre en cellulose de tourteau d'extraction de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.9</CELL><CELL COL="2">Fraction riche en cellulose de tourteau d'extraction de tournesol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.20.1</CELL><CELL COL="2">Huiles et matières grasses végétales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.20.2</CELL><CELL COL="2">Huiles végétales usagées de l'industrie alimentaire</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.21.1</CELL><CELL COL="2">Lécithines brutes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.22.1</CELL><CELL COL="2">Chènevis</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.22.2</CELL><CELL COL="2">Tourteau de pression de chanvre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.22.3</CELL><CELL COL="2">Huile de chanvre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.23.1</CELL><CELL COL="2">Graines de pavot</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.23.2</CELL><CELL COL="2">Tourteau d'extraction de pavot</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>3. Graines de légumineuses et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">3.1.1</CELL><CELL COL="2">Haricots toastés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.1.2</CELL><CELL COL="2">Concentré protéique de haricots</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.1</CELL><CELL COL="2">Gousses de caroube</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.3</CELL><CELL COL="2">Caroubes concassées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.4</CELL><CELL COL="2">Poudre de caroube [farine de caroube]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.5</CELL><CELL COL="2">Germes de caroube</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.6</CELL><CELL COL="2">Tourteau de pression de germes de caroube</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.7</CELL><CELL COL="2">Graines de caroube</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.8</CELL><CELL COL="2">Téguments de graines de caroube</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.3.1</CELL><CELL COL="2">Pois chiches</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.4.1</CELL><CELL COL="2">Ers</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.5.1</CELL><CELL COL="2">Graines de fenugrec</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.6.1</CELL><CELL COL="2">Farine de guar</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.6.2</CELL><CELL COL="2">Farine de germes de guar</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.7.1</CELL><CELL COL="2">Féveroles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.7.2</CELL><CELL COL="2">Flocons de féveroles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.7.3</CELL><CELL COL="2">Pellicules de féveroles [coques de féveroles]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.7.4</CELL><CELL COL="2">Féveroles dépelliculées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.7.5</CELL><CELL COL="2">Protéine de féveroles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.8.1</CELL><CELL COL="2">Lentilles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.8.2</CELL><CELL COL="2">Coques de lentilles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.1</CELL><CELL COL="2">Lupins doux</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.2</CELL><CELL COL="2">Lupins doux dépelliculés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.3</CELL><CELL COL="2">Pellicules de lupin [coques de lupin]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.4</CELL><CELL COL="2">Pulpe de lupin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.5</CELL><CELL COL="2">Farine basse de lupin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.6</CELL><CELL COL="2">Protéine de lupin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.7</CELL><CELL COL="2">Farine protéique de lupin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.10.1</CELL><CELL COL="2">Haricots mungo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.1</CELL><CELL COL="2">Pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.2</CELL><CELL COL="2">Son de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.3</CELL><CELL COL="2">Flocons de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.4</CELL><CELL COL="2">Farine de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.5</CELL><CELL COL="2">Coques de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.6</CELL><CELL COL="2">Pois dépelliculés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.7</CELL><CELL COL="2">Farine basse de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.8</CELL><CELL COL="2">Résidus de criblage de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.9</CELL><CELL COL="2">Protéine de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.10</CELL><CELL COL="2">Pulpe de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.11</CELL><CELL COL="2">Solubles de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.12</CELL><CELL COL="2">Fibres de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.12.1</CELL><CELL COL="2">Vesces</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.13.1</CELL><CELL COL="2">Gesse cultivée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.14.1</CELL><CELL COL="2">Jarosse d'Auvergne</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>4. Tubercules, racines et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">4.1.1</CELL><CELL COL="2">Betterave sucrière</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.2</CELL><CELL COL="2">Collets et queues de betteraves sucrières</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.3</CELL><CELL COL="2">Sucre (de betterave) [saccharose]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.4</CELL><CELL COL="2">Mélasse de betterave (sucrière)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.5</CELL><CELL COL="2">Mélasse de betterave (sucrière) partiellement désucrée et/ou débétaïnée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.6</CELL><CELL COL="2">Mélasse d'isomaltulose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.7</CELL><CELL COL="2">Pulpe de betterave (sucrière) humide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.8</CELL><CELL COL="2">Pulpe de betterave (sucrière) surpressée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.9</CELL><CELL COL="2">Pulpe de betterave (sucrière) surpressée, mélassée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.10</CELL><CELL COL="2">Pulpe de betterave (sucrière) séchée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.11</CELL><CELL COL="2">Pulpe de betterave (sucrière) séchée, mélassée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.12</CELL><CELL COL="2">Sirop de sucre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.13</CELL><CELL COL="2">Morceaux de betterave (sucrière) bouillis</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.14</CELL><CELL COL="2">Fructo-oligosaccharides</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.15</CELL><CELL COL="2">Mélasse de betterave (sucrière) riche en bétaïne, liquide / séchée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.16</CELL><CELL COL="2">Isomaltulose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.2.1</CELL><CELL COL="2">Jus de betterave rouge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.1</CELL><CELL COL="2">Carottes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.2</CELL><CELL COL="2">Épluchures de carottes traitées à la vapeur</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.3</CELL><CELL COL="2">Raclures de carottes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.4</CELL><CELL COL="2">Flocons de carottes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.5</CELL><CELL COL="2">Carottes séchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.6</CELL><CELL COL="2">Aliment de carottes séché</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.1</CELL><CELL COL="2">Racines de chicorée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.2</CELL><CELL COL="2">Collets et queues de chicorée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.3</CELL><CELL COL="2">Graines de chicorée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.4</CELL><CELL COL="2">Pulpe de chicorée surpressée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.5</CELL><CELL COL="2">Pulpe de chicorée séchée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.6</CELL><CELL COL="2">Poudre de racines de chicorée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.7</CELL><CELL COL="2">Mélasse de chicorée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.8</CELL><CELL COL="2">Vinasse de chicorée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.9</CELL><CELL COL="2">Inuline</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.10</CELL><CELL COL="2">Sirop d'oligofructose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.11</CELL><CELL COL="2">Oligofructose séché</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.5.1</CELL><CELL COL="2">Ail séché</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.6.1</CELL><CELL COL="2">Manioc [tapioca]; [cassave]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.6.2</CELL><CELL COL="2">Manioc séché [tapioca séché]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.7.1</CELL><CELL COL="2">Pulpe d'oignon</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.7.2</CELL><CELL COL="2">Oignons frits</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.7.3</CELL><CELL COL="2">Solubles d'oignon séchés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.1</CELL><CELL COL="2">Pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.2</CELL><CELL COL="2">Pommes de terre épluchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.3</CELL><CELL COL="2">Épluchures de pommes de terre traitées à la vapeur</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.4</CELL><CELL COL="2">Chutes de pommes de terre crues</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.5</CELL><CELL COL="2">Raclures de pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.6</CELL><CELL COL="2">Purée de pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.7</CELL><CELL COL="2">Flocons de pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.8</CELL><CELL COL="2">Pulpe de pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.9</CELL><CELL COL="2">Pulpe de pommes de terre séchée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.10</CELL><CELL COL="2">Protéine de pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.11</CELL><CELL COL="2">Protéine de pommes de terre hydrolysée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.12</CELL><CELL COL="2">Protéine de pommes de terre fermentée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.13</CELL><CELL COL="2">Protéine de pommes de terre fermentée, liquide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.14</CELL><CELL COL="2">Jus de pommes de terre concentré</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.15</CELL><CELL COL="2">Granulés de pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.9.1</CELL><CELL COL="2">Patate douce</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.10.1</CELL><CELL COL="2">Topinambour [artichaut de Jérusalem]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>5. Autres graines et fruits et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">5.1.1</CELL><CELL COL="2">Glands</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.1.2</CELL><CELL COL="2">Glands décortiqués</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.2.1</CELL><CELL COL="2">Amandes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.2.2</CELL><CELL COL="2">Coques d'amandes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.2.3</CELL><CELL COL="2">Tourteau de pression d'amandes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.3.1</CELL><CELL COL="2">Graines d'anis</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.4.1</CELL><CELL COL="2">Pulpe de pommes séchée [marc de pommes séché]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.4.2</CELL><CELL COL="2">Pulpe de pommes pressée [marc de pommes pressé]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.4.3</CELL><CELL COL="2">Mélasse de pommes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.5.1</CELL><CELL COL="2">Graines de betterave sucrière</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.6.1</CELL><CELL COL="2">Sarrasin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.6.2</CELL><CELL COL="2">Coques et son de sarrasin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.6.3</CELL><CELL COL="2">Farine basse de sarrasin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.7.1</CELL><CELL COL="2">Graines de chou rouge</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.8.1</CELL><CELL COL="2">Graines d'alpiste</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.9.1</CELL><CELL COL="2">Graines de carvi</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.12.1</CELL><CELL COL="2">Brisures de châtaignes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.13.1</CELL><CELL COL="2">Pulpe d'agrumes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.13.2</CELL><CELL COL="2">Pulpe d'agrumes séchée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.14.1</CELL><CELL COL="2">Graines de trèfle violet</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.14.2</CELL><CELL COL="2">Graines de trèfle blanc</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.15.1</CELL><CELL COL="2">Pellicules de café</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.16.1</CELL><CELL COL="2">Graines de bleuet</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.17.1</CELL><CELL COL="2">Graines de concombre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.18.1</CELL><CELL COL="2">Graines de cyprès</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.19.1</CELL><CELL COL="2">Dattes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.19.2</CELL><CELL COL="2">Noyaux de dattes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.20.1</CELL><CELL COL="2">Graines de fenouil</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.21.1</CELL><CELL COL="2">Figues</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.22.1</CELL><CELL COL="2">Amandes de fruits</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.22.2</CELL><CELL COL="2">Pulpe de fruits</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.22.3</CELL><CELL COL="2">Pulpe de fruits séchée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.23.1</CELL><CELL COL="2">Cresson alénois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.24.1</CELL><CELL COL="2">Graines de graminées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.25.1</CELL><CELL COL="2">Pépins de raisin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.25.2</CELL><CELL COL="2">Tourteau d'extraction de pépins de raisin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.25.3</CELL><CELL COL="2">Pulpe de raisin [marc de raisin]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.25.4</CELL><CELL COL="2">Solubles de pépins de raisin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.26.1</CELL><CELL COL="2">Noisettes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.26.2</CELL><CELL COL="2">Tourteau de pression de noisettes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.27.1</CELL><CELL COL="2">Pectine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.28.1</CELL><CELL COL="2">Graines de périlla</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.29.1</CELL><CELL COL="2">Pignons</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.30.1</CELL><CELL COL="2">Pistaches</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.31.1</CELL><CELL COL="2">Graines de plantain</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.32.1</CELL><CELL COL="2">Graines de radis</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.33.1</CELL><CELL COL="2">Graines d'épinard</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.34.1</CELL><CELL COL="2">Graines de chardon</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.35.1</CELL><CELL COL="2">Pulpe de tomate [marc de tomate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.36.1</CELL><CELL COL="2">Graines d'achillée millefeuille</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.37.1</CELL><CELL COL="2">Tourteau de pression d'amandes d'abricot</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.38.1</CELL><CELL COL="2">Tourteau de pression de cumin noir</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.39.1</CELL><CELL COL="2">Tourteau de pression de graines de bourrache</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.40.1</CELL><CELL COL="2">Tourteau de pression d'onagre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.41.1</CELL><CELL COL="2">Tourteau de pression de grenade</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.42.1</CELL><CELL COL="2">Tourteau de pression de cerneaux de noix</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>6. Fourrages, fourrages grossiers et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">6.1.1</CELL><CELL COL="2">Feuilles de betterave</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.2.1</CELL><CELL COL="2">Plantes céréalières</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.3.1</CELL><CELL COL="2">Paille de céréales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.3.2</CELL><CELL COL="2">Paille de céréales traitée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.4.1</CELL><CELL COL="2">Farine de trèfle</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.5.1</CELL><CELL COL="2">Farine de fourrage [farine d'herbe]; [farine de fourrage vert]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.6.1</CELL><CELL COL="2">Herbe séchée au champ [foin]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.6.2</CELL><CELL COL="2">Herbe séchée à haute température</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.6.3</CELL><CELL COL="2">Graminées; herbacées; légumineuses [fourrage vert]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.7.1</CELL><CELL COL="2">Farine de chanvre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.7.2</CELL><CELL COL="2">Fibres de chanvre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.8.1</CELL><CELL COL="2">Paille de féveroles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.9.1</CELL><CELL COL="2">Paille de lin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.1</CELL><CELL COL="2">Luzerne [alfalfa]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.2</CELL><CELL COL="2">Luzerne séchée au champ [alfalfa séché au champ]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.3</CELL><CELL COL="2">Luzerne séchée à haute température [alfalfa séché à haute température]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.4</CELL><CELL COL="2">Luzerne extrudée [alfalfa extrudé]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.5</CELL><CELL COL="2">Farine de luzerne [farine d'alfalfa]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.6</CELL><CELL COL="2">Marc de luzerne [marc d'alfalfa]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.7</CELL><CELL COL="2">Concentré protéique de luzerne [concentré protéique d'alfalfa]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.8</CELL><CELL COL="2">Solubles de luzerne</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.11.1</CELL><CELL COL="2">Ensilage de maïs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.12.1</CELL><CELL COL="2">Paille de pois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.13.1</CELL><CELL COL="2">Paille de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>7. Autres plantes, algues et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">7.1.1</CELL><CELL COL="2">Algues</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.1.2</CELL><CELL COL="2">Algues séchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.1.3</CELL><CELL COL="2">Farine d'algues</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.1.4</CELL><CELL COL="2">Huile d'algues</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.1.5</CELL><CELL COL="2">Extrait d'algues [fraction d'algues]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.1.6</CELL><CELL COL="2">Farine d'algues marines</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.3.1</CELL><CELL COL="2">Écorces</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.4.1</CELL><CELL COL="2">Fleurs séchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.5.1</CELL><CELL COL="2">Brocoli séché</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.1</CELL><CELL COL="2">Mélasse de canne (à sucre)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.2</CELL><CELL COL="2">Mélasse de canne (à sucre) partiellement désucrée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.3</CELL><CELL COL="2">Sucre (de canne) [saccharose]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.4</CELL><CELL COL="2">Bagasse de canne</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.7.1</CELL><CELL COL="2">Feuilles séchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.8.1</CELL><CELL COL="2">Lignocellulose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.8.2</CELL><CELL COL="2">Cellulose en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.9.1</CELL><CELL COL="2">Racine de réglisse</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.10.1</CELL><CELL COL="2">Menthe</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.11.1</CELL><CELL COL="2">Épinards séchés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.12.1</CELL><CELL COL="2">Yucca de Mojave</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.12.2</CELL><CELL COL="2">Jus de Yucca Schidigera</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.13.1</CELL><CELL COL="2">Charbon végétal [charbon de bois]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.14.1</CELL><CELL COL="2">Bois</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.15.1</CELL><CELL COL="2">Farine de morelle à feuilles glauques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>8. Produits laitiers et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">8.1.1</CELL><CELL COL="2">Beurre et produits du beurre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.2.1</CELL><CELL COL="2">Babeurre/babeurre en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.3.1</CELL><CELL COL="2">Caséine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.4.1</CELL><CELL COL="2">Caséinate</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.5.1</CELL><CELL COL="2">Fromage et produits fromagers</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.6.1</CELL><CELL COL="2">Colostrum/colostrum en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.7.1</CELL><CELL COL="2">Sous-produits laitiers</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.8.1</CELL><CELL COL="2">Produits laitiers fermentés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.9.1</CELL><CELL COL="2">Lactose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.10.1</CELL><CELL COL="2">Lait/lait en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.11.1</CELL><CELL COL="2">Lait écrémé/lait écrémé en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.12.1</CELL><CELL COL="2">Matières grasses du lait</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.13.1</CELL><CELL COL="2">Protéines de lait en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.14.1</CELL><CELL COL="2">Lait concentré et évaporé et leurs produits</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.15.1</CELL><CELL COL="2">Perméat de lait/perméat de lait en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.16.1</CELL><CELL COL="2">Rétentat de lait/rétentat de lait en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.17.1</CELL><CELL COL="2">Lactosérum/lactosérum en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.18.1</CELL><CELL COL="2">Lactosérum délactosé/lactosérum délactosé en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.19.1</CELL><CELL COL="2">Protéines de lactosérum/protéines de lactosérum en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.20.1</CELL><CELL COL="2">Lactosérum déminéralisé, délactosé/lactosérum déminéralisé, délactosé en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.21.1</CELL><CELL COL="2">Perméat de lactosérum/perméat de lactosérum en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.22.1</CELL><CELL COL="2">Rétentat de lactosérum/rétentat de lactosérum en poudre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>9. Produits d'animaux terrestres et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">9.1.1</CELL><CELL COL="2">Sous-produits animaux</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.2.1</CELL><CELL COL="2">Graisses animales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.3.1</CELL><CELL COL="2">Sous-produits apicoles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.4.1</CELL><CELL COL="2">Protéines animales transformées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.5.1</CELL><CELL COL="2">Protéines issues de la fabrication de gélatine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.6.1</CELL><CELL COL="2">Protéines animales hydrolysées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.7.1</CELL><CELL COL="2">Farine de sang</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.8.1</CELL><CELL COL="2">Produits sanguins</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.9.1</CELL><CELL COL="2">Restes de restauration [recyclage de restauration]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.10.1</CELL><CELL COL="2">Collagène</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.11.1</CELL><CELL COL="2">Farine de plumes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.12.1</CELL><CELL COL="2">Gélatine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.13.1</CELL><CELL COL="2">Cretons</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.14.1</CELL><CELL COL="2">Produits d'origine animale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.15.1</CELL><CELL COL="2">Œufs</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.15.2</CELL><CELL COL="2">Albumen</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.15.3</CELL><CELL COL="2">Ovoproduits séchés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.15.4</CELL><CELL COL="2">Poudre d'œufs sucrée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.15.5</CELL><CELL COL="2">Coquilles d'œufs séchées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.16.1</CELL><CELL COL="2">Invertébrés terrestres vivants</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.16.2</CELL><CELL COL="2">Invertébrés terrestres morts</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>10. Poissons, autres animaux aquatiques et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">10.1.1</CELL><CELL COL="2">Invertébrés aquatiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.2.1</CELL><CELL COL="2">Sous-produits d'animaux aquatiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.3.1</CELL><CELL COL="2">Farine de crustacés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.1</CELL><CELL COL="2">Poisson</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.2</CELL><CELL COL="2">Farine de poisson</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.3</CELL><CELL COL="2">Solubles de poisson</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.4</CELL><CELL COL="2">Protéines de poisson hydrolysées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.5</CELL><CELL COL="2">Farine d'arêtes de poisson</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.6</CELL><CELL COL="2">Huile de poisson</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.7</CELL><CELL COL="2">Huile de poisson hydrogénée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.8</CELL><CELL COL="2">Stéarine d'huile de poisson [huile de poisson frigélisée]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.5.1</CELL><CELL COL="2">Huile de krill</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.5.2</CELL><CELL COL="2">Concentré protéique de krill hydrolysé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.6.1</CELL><CELL COL="2">Farine d'annélides marins</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.7.1</CELL><CELL COL="2">Farine de zooplancton marin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.7.2</CELL><CELL COL="2">Huile de zooplancton marin</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.8.1</CELL><CELL COL="2">Farine de mollusques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.9.1</CELL><CELL COL="2">Farine de calmar</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.10.1</CELL><CELL COL="2">Farine d'étoiles de mer</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>11. Minéraux et produits dérivés</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">11.1.1</CELL><CELL COL="2">Carbonate de calcium [calcaire]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.2</CELL><CELL COL="2">Coquilles marines calcaires</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.3</CELL><CELL COL="2">Carbonate de calcium et de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.4</CELL><CELL COL="2">Maërl</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.5</CELL><CELL COL="2">Lithothamne</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.6</CELL><CELL COL="2">Chlorure de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.7</CELL><CELL COL="2">Hydroxyde de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.8</CELL><CELL COL="2">Sulfate de calcium anhydre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.9</CELL><CELL COL="2">Sulfate de calcium hémihydraté</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.10</CELL><CELL COL="2">Sulfate de calcium dihydraté</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.11</CELL><CELL COL="2">Sels de calcium d'acides organiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.12</CELL><CELL COL="2">Oxyde de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.13</CELL><CELL COL="2">Gluconate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.15</CELL><CELL COL="2">Sulfate/carbonate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.16</CELL><CELL COL="2">Pidolate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.17</CELL><CELL COL="2">Carbonate de calcium-oxyde de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.1</CELL><CELL COL="2">Oxyde de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.2</CELL><CELL COL="2">Sulfate de magnésium heptahydraté</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.3</CELL><CELL COL="2">Sulfate de magnésium monohydraté</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.4</CELL><CELL COL="2">Sulfate de magnésium anhydre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.5</CELL><CELL COL="2">Propionate de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.6</CELL><CELL COL="2">Chlorure de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.7</CELL><CELL COL="2">Carbonate de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.8</CELL><CELL COL="2">Hydroxyde de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.9</CELL><CELL COL="2">Sulfate de magnésium et de potassium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.10</CELL><CELL COL="2">Sels de magnésium d'acides organiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.11</CELL><CELL COL="2">Gluconate de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.13</CELL><CELL COL="2">Pidolate de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.1</CELL><CELL COL="2">Phosphate bicalcique [hydrogénoorthophosphate de calcium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.2</CELL><CELL COL="2">Phosphate monobicalcique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.3</CELL><CELL COL="2">Phosphate monocalcique [tétrahydrogénodiorthophosphate de calcium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.4</CELL><CELL COL="2">Phosphate tricalcique [orthophosphate tricalcique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.5</CELL><CELL COL="2">Phosphate de calcium et de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.6</CELL><CELL COL="2">Phosphate défluoré</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.7</CELL><CELL COL="2">Pyrophosphate dicalcique [diphosphate dicalcique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.8</CELL><CELL COL="2">Phosphate de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.9</CELL><CELL COL="2">Phosphate de sodium, de calcium et de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.10</CELL><CELL COL="2">Phosphate monosodique [dihydrogénoorthophosphate de sodium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.11</CELL><CELL COL="2">Phosphate disodique [hydrogénoorthophosphate disodique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.12</CELL><CELL COL="2">Phosphate trisodique [orthophosphate trisodique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.13</CELL><CELL COL="2">Pyrophosphate de sodium [diphosphate tétrasodique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.14</CELL><CELL COL="2">Phosphate monopotassique [dihydrogénoorthophosphate de potassium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.15</CELL><CELL COL="2">Phosphate dipotassique [hydrogénoorthophosphate dipotassique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.16</CELL><CELL COL="2">Phosphate de calcium et de sodium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.17</CELL><CELL COL="2">Phosphate monoammonique [dihydrogénoorthophosphate d'ammonium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.18</CELL><CELL COL="2">Phosphate diammonique [hydrogénoorthophosphate de diammonium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.19</CELL><CELL COL="2">Tripolyphosphate de sodium [triphosphate pentasodique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.20</CELL><CELL COL="2">Phosphate de sodium et de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.21</CELL><CELL COL="2">Hypophosphite de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.22</CELL><CELL COL="2">Farine d'os dégélatinisés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.23</CELL><CELL COL="2">Cendres d'os</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.24</CELL><CELL COL="2">Polyphosphate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.25</CELL><CELL COL="2">Dihydrogénodiphosphate de calcium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.26</CELL><CELL COL="2">Pyrophosphate acide de magnésium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.27</CELL><CELL COL="2">Dihydrogénodiphosphate disodique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.28</CELL><CELL COL="2">Diphosphate trisodique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.29</CELL><CELL COL="2">Polyphosphate de sodium [hexamétaphosphate de sodium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.30</CELL><CELL COL="2">Phosphate tripotassique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.31</CELL><CELL COL="2">Diphosphate tétrapotassique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.32</CELL><CELL COL="2">Triphosphate pentapotassique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.33</CELL><CELL COL="2">Polyphosphate de potassium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.34</CELL><CELL COL="2">Polyphosphate de calcium et de sodium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.1</CELL><CELL COL="2">Chlorure de sodium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.2</CELL><CELL COL="2">Bicarbonate de sodium [hydrogénocarbonate de sodium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.3</CELL><CELL COL="2">(Bi)carbonate de sodium/d'ammonium [(hydrogéno)carbonate de sodium/d'ammonium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.4</CELL><CELL COL="2">Carbonate de sodium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.5</CELL><CELL COL="2">Sesquicarbonate de sodium [hydrogénodicarbonate trisodique]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.6</CELL><CELL COL="2">Sulfate de sodium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.7</CELL><CELL COL="2">Sels de sodium d'acides organiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.5.1</CELL><CELL COL="2">Chlorure de potassium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.5.2</CELL><CELL COL="2">Sulfate de potassium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.5.3</CELL><CELL COL="2">Carbonate de potassium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.5.4</CELL><CELL COL="2">Bicarbonate de potassium [hydrogénocarbonate de potassium]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.5.5</CELL><CELL COL="2">Sels de potassium d'acides organiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.5.6</CELL><CELL COL="2">Pidolate de potassium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.6.1</CELL><CELL COL="2">Fleur de soufre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.7.1</CELL><CELL COL="2">Attapulgite</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.7.2</CELL><CELL COL="2">Quartz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.7.3</CELL><CELL COL="2">Cristobalite</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.8.1</CELL><CELL COL="2">Sulfate d'ammonium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.8.3</CELL><CELL COL="2">Sels d'ammonium d'acides organiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.8.4</CELL><CELL COL="2">Lactate d'ammonium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.8.5</CELL><CELL COL="2">Acétate d'ammonium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.9.1</CELL><CELL COL="2">Gravier de silex [pour gésier]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.9.2</CELL><CELL COL="2">Pierre rouge [pour gésier]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>12. Produits et sous-produits obtenus par fermentation à l'aide de micro-organismes, inactivés de sorte qu'il ne reste aucun micro-organisme vivant</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">12.1.1</CELL><CELL COL="2">Produit riche en protéines issu de Methylophilus methylotrophus</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.2</CELL><CELL COL="2">Produit riche en protéines issu de Methylococcus capsulatus (Bath), Alcaligenes acidovorans, Bacillus brevis et Bacillus firmus</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.3</CELL><CELL COL="2">Produit riche en protéines issu d'Escherichia coli</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.4</CELL><CELL COL="2">Produit riche en protéines issu de Corynebacterium glutamicum</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.5</CELL><CELL COL="2">Levures [levure de bière]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.6</CELL><CELL COL="2">Ensilage de mycélium issu de la production de pénicilline</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.7</CELL><CELL COL="2">Levures issues de la production de biodiesel</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.8</CELL><CELL COL="2">Produit riche en protéines issu d'espèces de Lactobacillus</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.9</CELL><CELL COL="2">Produit riche en protéines issu de Trichoderma viride</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.10</CELL><CELL COL="2">Produit riche en protéines issu de Bacillus subtilis</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.11</CELL><CELL COL="2">Produit riche en protéines issu d'Aspergillus oryzae</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.12</CELL><CELL COL="2">Produits de levures</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.1</CELL><CELL COL="2">Vinasses [solubles de mélasse condensés]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.2</CELL><CELL COL="2">Sous-produits de la production d'acide L-glutamique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.3</CELL><CELL COL="2">Sous-produits de la production de monochlorhydrate de L-lysine par Brevibacterium lactofermentum</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.4</CELL><CELL COL="2">Sous-produits de la production d'acides aminés par Corynebacterium glutamicum</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.5</CELL><CELL COL="2">Sous-produits de la production d'acides aminés par Escherichia coli K12</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.6</CELL><CELL COL="2">Sous-produit de la production d'enzymes par Aspergillus niger</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.7</CELL><CELL COL="2">Polyhydroxybutyrate issu de la fermentation par Ralstonia eutropha</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>13. Divers</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Numéro</CELL><CELL COL="2">Dénomination</CELL><CELL COL="3">Description</CELL><CELL COL="4">Déclarations obligatoires</CELL></ROW>
            <ROW><CELL COL="1">13.1.1</CELL><CELL COL="2">Produits de la boulangerie et de la fabrication de pâtes alimentaires</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.2</CELL><CELL COL="2">Produits de la pâtisserie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.3</CELL><CELL COL="2">Produits de la fabrication de céréales pour petit-déjeuner</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.4</CELL><CELL COL="2">Produits de la confiserie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.5</CELL><CELL COL="2">Produits de la glacerie</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.6</CELL><CELL COL="2">Produits et sous-produits de la transformation de fruits et légumes frais</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.7</CELL><CELL COL="2">Produits de la transformation de végétaux</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.8</CELL><CELL COL="2">Produits de la transformation d'épices et de condiments</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.9</CELL><CELL COL="2">Produits de la transformation d'herbes aromatiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.10</CELL><CELL COL="2">Produits de l'industrie de transformation des pommes de terre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.11</CELL><CELL COL="2">Produits et sous-produits de la fabrication de sauces</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.12</CELL><CELL COL="2">Produits et sous-produits de l'industrie des amuse-gueules salés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.13</CELL><CELL COL="2">Produits de l'industrie des denrées alimentaires prêtes à être consommées</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.14</CELL><CELL COL="2">Sous-produits végétaux de la production de spiritueux</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.15</CELL><CELL COL="2">Bière fourragère</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.16</CELL><CELL COL="2">Boisson sucrée aromatisée</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.17</CELL><CELL COL="2">Sirop de fruits</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.18</CELL><CELL COL="2">Sirop sucré aromatisé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.1</CELL><CELL COL="2">Sucres caramélisés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.2</CELL><CELL COL="2">Dextrose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.3</CELL><CELL COL="2">Fructose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.4</CELL><CELL COL="2">Sirop de glucose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.5</CELL><CELL COL="2">Mélasse de glucose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.6</CELL><CELL COL="2">Xylose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.7</CELL><CELL COL="2">Lactulose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.8</CELL><CELL COL="2">Glucosamine (chitosamine)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.9</CELL><CELL COL="2">Xylo-oligosaccharide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.10</CELL><CELL COL="2">Gluco-oligosaccharide</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.1</CELL><CELL COL="2">Amidon</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.2</CELL><CELL COL="2">Amidon prégélatinisé</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.3</CELL><CELL COL="2">Mélange d'amidons</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.4</CELL><CELL COL="2">Tourteau d'hydrolysats d'amidon</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.5</CELL><CELL COL="2">Dextrine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.6</CELL><CELL COL="2">Maltodextrine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.4.1</CELL><CELL COL="2">Polydextrose</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.1</CELL><CELL COL="2">Polyols</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.2</CELL><CELL COL="2">Isomalt</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.3</CELL><CELL COL="2">Mannitol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.4</CELL><CELL COL="2">Xylitol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.5</CELL><CELL COL="2">Sorbitol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.1</CELL><CELL COL="2">Huiles acides de raffinage chimique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.2</CELL><CELL COL="2">Acides gras estérifiés par du glycérol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.3</CELL><CELL COL="2">Mono-, di- et triglycérides d'acides gras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.4</CELL><CELL COL="2">Sels d'acides gras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.5</CELL><CELL COL="2">Distillats d'acides gras de raffinage physique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.6</CELL><CELL COL="2">Acides gras bruts obtenus par scission</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.7</CELL><CELL COL="2">Acides gras purs distillés obtenus par scission</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.8</CELL><CELL COL="2">Pâtes de neutralisation</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.9</CELL><CELL COL="2">Mono- et diglycérides d'acides gras estérifiés par des acides organiques</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.10</CELL><CELL COL="2">Sucroesters d'acides gras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.11</CELL><CELL COL="2">Sucroglycérides d'acides gras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.12</CELL><CELL COL="2">Palmitoylglucosamine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.13</CELL><CELL COL="2">Sel de lactylates d'acides gras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.8.1</CELL><CELL COL="2">Glycérine brute [glycérol brut]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.8.2</CELL><CELL COL="2">Glycérine [glycérol]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.9.1</CELL><CELL COL="2">Méthylsulfonylméthane</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.10.1</CELL><CELL COL="2">Tourbe</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.10.2</CELL><CELL COL="2">Léonardite</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.11.1</CELL><CELL COL="2">Propylèneglycol [1,2-propanediol]; [propane-1,2-diol]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.11.2</CELL><CELL COL="2">Monoesters de propylèneglycol et d'acides gras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.12.1</CELL><CELL COL="2">Acide hyaluronique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.12.2</CELL><CELL COL="2">Sulfate de chondroïtine</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.12.3</CELL><CELL COL="2">Acide gluconique</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
      </GR.SEQ>
    </CONTENTS></CONS.ANNEX>
  </CONS.DOC>
</CONS.ACT>

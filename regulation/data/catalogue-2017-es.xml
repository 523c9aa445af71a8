<?xml version="1.0" encoding="UTF-8"?>
<!-- Facts of Regulation (EU) No 68/2013 as amended by 2017/1017, without its legal descriptions.
     Model-translated from the English, not the official wording. One row to a line. -->
<CONS.ACT>
  <INFO.CONSLEG CONSLEG.REF="2013R0068" START.DATE="20170711"/>
  <CONS.DOC>
    <BIB.INSTANCE><LG.DOC>ES</LG.DOC></BIB.INSTANCE>
    <TITLE><TI><P>Catálogo de materias primas para piensos</P></TI></TITLE>
    <CONS.ANNEX><CONTENTS>
      <GR.SEQ LEVEL="1">
        <TITLE><TI><P>PARTE B</P></TI><STI><P>Glosario de tratamientos</P></STI></TITLE>
        <TBL COLS="4"><CORPUS>
          <ROW TYPE="HEADER"><CELL COL="1"><IE/></CELL><CELL COL="2">Tratamiento</CELL><CELL COL="3">Definición</CELL><CELL COL="4">Denominación común/calificativo</CELL></ROW>
          <ROW><CELL COL="1">1</CELL><CELL COL="2">Fraccionamiento por aire</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fraccionado por aire</CELL></ROW>
          <ROW><CELL COL="1">2</CELL><CELL COL="2">Aspiración</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Aspirado</CELL></ROW>
          <ROW><CELL COL="1">3</CELL><CELL COL="2">Escaldado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Escaldado</CELL></ROW>
          <ROW><CELL COL="1">4</CELL><CELL COL="2">Decoloración</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Decolorado</CELL></ROW>
          <ROW><CELL COL="1">5</CELL><CELL COL="2">Refrigeración</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Refrigerado</CELL></ROW>
          <ROW><CELL COL="1">6</CELL><CELL COL="2">Picado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Picado</CELL></ROW>
          <ROW><CELL COL="1">7</CELL><CELL COL="2">Limpieza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Limpiado/clasificado</CELL></ROW>
          <ROW><CELL COL="1">8</CELL><CELL COL="2">Concentración</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Concentrado</CELL></ROW>
          <ROW><CELL COL="1">9</CELL><CELL COL="2">Condensación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Condensado</CELL></ROW>
          <ROW><CELL COL="1">10</CELL><CELL COL="2">Cocción</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Cocido</CELL></ROW>
          <ROW><CELL COL="1">11</CELL><CELL COL="2">Trituración</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Triturado</CELL></ROW>
          <ROW><CELL COL="1">12</CELL><CELL COL="2">Cristalización</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Cristalizado</CELL></ROW>
          <ROW><CELL COL="1">13</CELL><CELL COL="2">Decorticación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Decorticado, parcialmente decorticado</CELL></ROW>
          <ROW><CELL COL="1">14</CELL><CELL COL="2">Descascarillado/descascarado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Descascarillado o descascarado</CELL></ROW>
          <ROW><CELL COL="1">15</CELL><CELL COL="2">Despectinización</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Despectinizado</CELL></ROW>
          <ROW><CELL COL="1">16</CELL><CELL COL="2">Desecación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Desecado</CELL></ROW>
          <ROW><CELL COL="1">17</CELL><CELL COL="2">Desmucilaginación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Desmucilaginado</CELL></ROW>
          <ROW><CELL COL="1">18</CELL><CELL COL="2">Desazucarado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Desazucarado, parcialmente desazucarado</CELL></ROW>
          <ROW><CELL COL="1">19</CELL><CELL COL="2">Destoxificación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Destoxificado</CELL></ROW>
          <ROW><CELL COL="1">20</CELL><CELL COL="2">Destilación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Destilado</CELL></ROW>
          <ROW><CELL COL="1">21</CELL><CELL COL="2">Secado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Secado naturalmente o secado artificialmente, según proceda</CELL></ROW>
          <ROW><CELL COL="1">22</CELL><CELL COL="2">Ensilaje</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Ensilado</CELL></ROW>
          <ROW><CELL COL="1">23</CELL><CELL COL="2">Evaporación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Evaporado</CELL></ROW>
          <ROW><CELL COL="1">24</CELL><CELL COL="2">Expansión</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Expandido o inflado</CELL></ROW>
          <ROW><CELL COL="1">25</CELL><CELL COL="2">Extracción por presión</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Torta de presión/torta y aceite/grasa</CELL></ROW>
          <ROW><CELL COL="1">26</CELL><CELL COL="2">Extracción</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Extraído/harina de extracción y grasa/aceite, melaza/pulpa y azúcar u otros componentes hidrosolubles</CELL></ROW>
          <ROW><CELL COL="1">27</CELL><CELL COL="2">Extrusión</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Extrudido</CELL></ROW>
          <ROW><CELL COL="1">28</CELL><CELL COL="2">Fermentación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fermentado</CELL></ROW>
          <ROW><CELL COL="1">29</CELL><CELL COL="2">Filtración</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Filtrado</CELL></ROW>
          <ROW><CELL COL="1">30</CELL><CELL COL="2">Transformación en copos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Copos</CELL></ROW>
          <ROW><CELL COL="1">31</CELL><CELL COL="2">Molturación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Harina, salvado, harinillas o tercerillas, según proceda</CELL></ROW>
          <ROW><CELL COL="1">32</CELL><CELL COL="2">Winterización</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Winterizado</CELL></ROW>
          <ROW><CELL COL="1">33</CELL><CELL COL="2">Fragmentación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fragmentado</CELL></ROW>
          <ROW><CELL COL="1">34</CELL><CELL COL="2">Fritura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Frito</CELL></ROW>
          <ROW><CELL COL="1">35</CELL><CELL COL="2">Gelificación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Gelificado</CELL></ROW>
          <ROW><CELL COL="1">36</CELL><CELL COL="2">Granulación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Granulado</CELL></ROW>
          <ROW><CELL COL="1">37</CELL><CELL COL="2">Molienda/molturación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Molido o molturado</CELL></ROW>
          <ROW><CELL COL="1">38</CELL><CELL COL="2">Calentamiento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Calentado/Tratado térmicamente</CELL></ROW>
          <ROW><CELL COL="1">39</CELL><CELL COL="2">Hidrogenación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Hidrogenado, parcialmente hidrogenado</CELL></ROW>
          <ROW><CELL COL="1">40</CELL><CELL COL="2">Hidrólisis</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Hidrolizado</CELL></ROW>
          <ROW><CELL COL="1">41</CELL><CELL COL="2">Licuefacción</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Licuado</CELL></ROW>
          <ROW><CELL COL="1">42</CELL><CELL COL="2">Maceración</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Macerado</CELL></ROW>
          <ROW><CELL COL="1">43</CELL><CELL COL="2">Malteado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Malteado</CELL></ROW>
          <ROW><CELL COL="1">44</CELL><CELL COL="2">Fusión</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Fundido</CELL></ROW>
          <ROW><CELL COL="1">45</CELL><CELL COL="2">Micronización</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Micronizado</CELL></ROW>
          <ROW><CELL COL="1">46</CELL><CELL COL="2">Sancochado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Sancochado</CELL></ROW>
          <ROW><CELL COL="1">47</CELL><CELL COL="2">Pasteurización</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pasteurizado</CELL></ROW>
          <ROW><CELL COL="1">48</CELL><CELL COL="2">Pelado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pelado</CELL></ROW>
          <ROW><CELL COL="1">49</CELL><CELL COL="2">Peletización</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pélet, peletizado</CELL></ROW>
          <ROW><CELL COL="1">50</CELL><CELL COL="2">Elaboración del arroz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Elaborado</CELL></ROW>
          <ROW><CELL COL="1">51</CELL><CELL COL="2">Pregelatinización</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Pregelatinizado</CELL></ROW>
          <ROW><CELL COL="1">52</CELL><CELL COL="2">Prensado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Torta de presión/torta (en el caso de materias oleaginosas) Pulpa, orujo (en el caso de frutas, etc.) Pulpa prensada (en el caso de la remolacha azucarera)</CELL></ROW>
          <ROW><CELL COL="1">53</CELL><CELL COL="2">Refinado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Refinado, parcialmente refinado</CELL></ROW>
          <ROW><CELL COL="1">54</CELL><CELL COL="2">Torrefacción</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Torrefacto</CELL></ROW>
          <ROW><CELL COL="1">55</CELL><CELL COL="2">Laminado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Laminado</CELL></ROW>
          <ROW><CELL COL="1">56</CELL><CELL COL="2">Protección ruminal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Protegido de la degradación ruminal por la acción de [insértese lo que proceda]</CELL></ROW>
          <ROW><CELL COL="1">57</CELL><CELL COL="2">Tamizado/Cribado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Tamizado, cernido, cribado</CELL></ROW>
          <ROW><CELL COL="1">58</CELL><CELL COL="2">Desnatado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Desnatado</CELL></ROW>
          <ROW><CELL COL="1">59</CELL><CELL COL="2">Corte en rodajas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Cortado en rodajas</CELL></ROW>
          <ROW><CELL COL="1">60</CELL><CELL COL="2">Remojo/Inmersión</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Remojado</CELL></ROW>
          <ROW><CELL COL="1">61</CELL><CELL COL="2">Secado por atomización</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Secado por atomización</CELL></ROW>
          <ROW><CELL COL="1">62</CELL><CELL COL="2">Tratamiento al vapor</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Tratado al vapor</CELL></ROW>
          <ROW><CELL COL="1">63</CELL><CELL COL="2">Tostado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Tostado</CELL></ROW>
          <ROW><CELL COL="1">64</CELL><CELL COL="2">Ultrafiltración</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Ultrafiltrado</CELL></ROW>
          <ROW><CELL COL="1">65</CELL><CELL COL="2">Desgerminación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Sin germen, desgerminado</CELL></ROW>
          <ROW><CELL COL="1">66</CELL><CELL COL="2">Micronización por infrarrojos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Micronizado por infrarrojos</CELL></ROW>
          <ROW><CELL COL="1">67</CELL><CELL COL="2">Desdoblamiento de aceites/grasas y de aceites/grasas hidrogenados</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Desdoblado</CELL></ROW>
          <ROW><CELL COL="1">68</CELL><CELL COL="2">Sonicación por ultrasonidos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Sonicado</CELL></ROW>
          <ROW><CELL COL="1">69</CELL><CELL COL="2">Retirada mecánica de envases alimentarios</CELL><CELL COL="3"><IE/></CELL><CELL COL="4">Desenvasado mecánicamente</CELL></ROW>
        </CORPUS></TBL>
      </GR.SEQ>
      <GR.SEQ LEVEL="1">
        <TITLE><TI><P>PARTE C</P></TI><STI><P>Lista de materias primas para piensos</P></STI></TITLE>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>1. Granos de cereales y sus productos derivados</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Número</CELL><CELL COL="2">Denominación</CELL><CELL COL="3">Descripción</CELL><CELL COL="4">Declaraciones obligatorias</CELL></ROW>
            <ROW><CELL COL="1">1.1.1</CELL><CELL COL="2">Cebada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.2</CELL><CELL COL="2">Cebada inflada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.3</CELL><CELL COL="2">Cebada tostada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.4</CELL><CELL COL="2">Copos de cebada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.5</CELL><CELL COL="2">Fibra de cebada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.6</CELL><CELL COL="2">Cáscaras de cebada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.7</CELL><CELL COL="2">Harinillas de cebada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.8</CELL><CELL COL="2">Proteína de cebada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.9</CELL><CELL COL="2">Pienso de proteína de cebada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.10</CELL><CELL COL="2">Solubles de cebada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.11</CELL><CELL COL="2">Salvado de cebada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.12</CELL><CELL COL="2">Almidón líquido de cebada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.13</CELL><CELL COL="2">Residuos del cribado de cebada para maltear</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.14</CELL><CELL COL="2">Finos de cebada para maltear y de malta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.15</CELL><CELL COL="2">Cascarillas de cebada para maltear</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.16</CELL><CELL COL="2">Sólidos húmedos de destilería de cebada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.17</CELL><CELL COL="2">Solubles húmedos de destilería de cebada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.18</CELL><CELL COL="2">Malta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.1.19</CELL><CELL COL="2">Raicillas de malta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.1</CELL><CELL COL="2">Maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.2</CELL><CELL COL="2">Copos de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.3</CELL><CELL COL="2">Harinillas de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.4</CELL><CELL COL="2">Salvado de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.5</CELL><CELL COL="2">Zuros de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.6</CELL><CELL COL="2">Residuos del cribado de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.7</CELL><CELL COL="2">Fibra de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.8</CELL><CELL COL="2">Gluten de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.9</CELL><CELL COL="2">Pienso de gluten de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.10</CELL><CELL COL="2">Germen de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.11</CELL><CELL COL="2">Torta de presión de germen de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.12</CELL><CELL COL="2">Harina de extracción de germen de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.13</CELL><CELL COL="2">Aceite bruto de germen de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.14</CELL><CELL COL="2">Maíz inflado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.15</CELL><CELL COL="2">Licor de maceración de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.16</CELL><CELL COL="2">Ensilado de maíz dulce</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.17</CELL><CELL COL="2">Maíz desgerminado triturado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.2.18</CELL><CELL COL="2">Sémola de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.3.1</CELL><CELL COL="2">Mijo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.1</CELL><CELL COL="2">Avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.2</CELL><CELL COL="2">Avena descascarillada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.3</CELL><CELL COL="2">Copos de avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.4</CELL><CELL COL="2">Harinillas de avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.5</CELL><CELL COL="2">Salvado de avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.6</CELL><CELL COL="2">Cáscaras de avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.7</CELL><CELL COL="2">Avena inflada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.8</CELL><CELL COL="2">Grañones de avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.9</CELL><CELL COL="2">Harina de avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.10</CELL><CELL COL="2">Harina de avena forrajera</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.4.11</CELL><CELL COL="2">Pienso de avena</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.5.1</CELL><CELL COL="2">Harina de extracción de semillas de quinua</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.1</CELL><CELL COL="2">Arroz partido</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.2</CELL><CELL COL="2">Arroz elaborado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.3</CELL><CELL COL="2">Arroz pregelatinizado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.4</CELL><CELL COL="2">Arroz extrudido</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.5</CELL><CELL COL="2">Copos de arroz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.6</CELL><CELL COL="2">Arroz descascarillado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.7</CELL><CELL COL="2">Arroz forrajero molido</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.8</CELL><CELL COL="2">Harina de arroz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.9</CELL><CELL COL="2">Harina de arroz descascarillado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.10</CELL><CELL COL="2">Salvado de arroz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.11</CELL><CELL COL="2">Salvado de arroz con carbonato de calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.12</CELL><CELL COL="2">Salvado de arroz desgrasado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.13</CELL><CELL COL="2">Aceite de salvado de arroz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.14</CELL><CELL COL="2">Harinillas de arroz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.15</CELL><CELL COL="2">Harinillas de arroz con carbonato de calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.16</CELL><CELL COL="2">Arroz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.17</CELL><CELL COL="2">Germen de arroz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.18</CELL><CELL COL="2">Torta de presión de germen de arroz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.20</CELL><CELL COL="2">Proteína de arroz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.21</CELL><CELL COL="2">Pienso líquido de arroz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.22</CELL><CELL COL="2">Arroz inflado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.23</CELL><CELL COL="2">Arroz fermentado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.24</CELL><CELL COL="2">Arroz malformado elaborado/arroz yesoso elaborado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.6.25</CELL><CELL COL="2">Arroz inmaduro elaborado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.7.1</CELL><CELL COL="2">Centeno</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.7.2</CELL><CELL COL="2">Harinillas de centeno</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.7.3</CELL><CELL COL="2">Tercerillas de centeno</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.7.4</CELL><CELL COL="2">Salvado de centeno</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.8.1</CELL><CELL COL="2">Sorgo [milo]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.8.2</CELL><CELL COL="2">Sorgo blanco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.8.3</CELL><CELL COL="2">Pienso de sorgo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.9.1</CELL><CELL COL="2">Espelta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.9.2</CELL><CELL COL="2">Salvado de espelta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.9.3</CELL><CELL COL="2">Cáscaras de espelta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.9.4</CELL><CELL COL="2">Harinillas de espelta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.10.1</CELL><CELL COL="2">Triticale</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.1</CELL><CELL COL="2">Trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.2</CELL><CELL COL="2">Raicillas de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.3</CELL><CELL COL="2">Trigo pregelatinizado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.4</CELL><CELL COL="2">Harinillas de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.5</CELL><CELL COL="2">Copos de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.6</CELL><CELL COL="2">Tercerillas de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.7</CELL><CELL COL="2">Salvado de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.8</CELL><CELL COL="2">Partículas de trigo malteado y fermentado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.10</CELL><CELL COL="2">Fibra de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.11</CELL><CELL COL="2">Germen de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.12</CELL><CELL COL="2">Germen de trigo fermentado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.13</CELL><CELL COL="2">Torta de presión de germen de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.15</CELL><CELL COL="2">Proteína de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.16</CELL><CELL COL="2">Pienso de gluten de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.18</CELL><CELL COL="2">Gluten vital de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.19</CELL><CELL COL="2">Almidón líquido de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.20</CELL><CELL COL="2">Almidón de trigo con proteínas, parcialmente desazucarado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.21</CELL><CELL COL="2">Solubles de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.22</CELL><CELL COL="2">Concentrado de levadura de trigo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.23</CELL><CELL COL="2">Residuos del cribado de trigo para maltear</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.24</CELL><CELL COL="2">Finos de trigo para maltear y de malta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.11.25</CELL><CELL COL="2">Cascarillas de trigo para maltear</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.2</CELL><CELL COL="2">Harina de cereales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.3</CELL><CELL COL="2">Concentrado de proteína de cereales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.4</CELL><CELL COL="2">Residuos del cribado de cereales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.5</CELL><CELL COL="2">Germen de cereales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.6</CELL><CELL COL="2">Jarabe de vinazas de cereales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.7</CELL><CELL COL="2">Granos húmedos de destilería</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.8</CELL><CELL COL="2">Solubles concentrados de destilería</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.9</CELL><CELL COL="2">Granos y solubles de destilería</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.10</CELL><CELL COL="2">Granos desecados de destilería</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.11</CELL><CELL COL="2">Granos oscuros de destilería [granos desecados y solubles de destilería]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.12</CELL><CELL COL="2">Bagazo de cerveza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.13</CELL><CELL COL="2">Bagazo de whisky</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.14</CELL><CELL COL="2">Bagazo del filtrado del mosto</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.15</CELL><CELL COL="2">Vinaza de primera destilación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">1.12.16</CELL><CELL COL="2">Jarabe de vinaza de primera destilación</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>2. Semillas oleaginosas, frutos oleaginosos y sus productos derivados</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Número</CELL><CELL COL="2">Denominación</CELL><CELL COL="3">Descripción</CELL><CELL COL="4">Declaraciones obligatorias</CELL></ROW>
            <ROW><CELL COL="1">2.1.1</CELL><CELL COL="2">Torta de presión de babasú</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.2.1</CELL><CELL COL="2">Semillas de camelina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.2.2</CELL><CELL COL="2">Torta de presión de camelina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.2.3</CELL><CELL COL="2">Harina de extracción de camelina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.3.1</CELL><CELL COL="2">Cáscaras de cacao</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.3.2</CELL><CELL COL="2">Cascarillas de cacao</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.3.3</CELL><CELL COL="2">Harina de extracción de cacao parcialmente decorticado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.4.1</CELL><CELL COL="2">Torta de presión de copra</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.4.2</CELL><CELL COL="2">Torta de presión hidrolizada de copra</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.4.3</CELL><CELL COL="2">Harina de extracción de copra</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.5.1</CELL><CELL COL="2">Semillas de algodón</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.5.2</CELL><CELL COL="2">Harina de extracción de semillas de algodón parcialmente decorticadas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.5.3</CELL><CELL COL="2">Torta de presión de semillas de algodón</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.6.1</CELL><CELL COL="2">Torta de presión de cacahuete parcialmente decorticado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.6.2</CELL><CELL COL="2">Harina de extracción de cacahuete parcialmente decorticado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.6.3</CELL><CELL COL="2">Torta de presión de cacahuete decorticado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.6.4</CELL><CELL COL="2">Harina de extracción de cacahuete decorticado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.7.1</CELL><CELL COL="2">Torta de presión de kapok</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.8.1</CELL><CELL COL="2">Semillas de lino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.8.2</CELL><CELL COL="2">Torta de presión de semillas de lino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.8.3</CELL><CELL COL="2">Harina de extracción de semillas de lino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.8.4</CELL><CELL COL="2">Pienso de torta de presión de semillas de lino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.8.5</CELL><CELL COL="2">Pienso de harina de extracción de semillas de lino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.9.1</CELL><CELL COL="2">Salvado de mostaza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.9.2</CELL><CELL COL="2">Harina de extracción de semillas de mostaza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.10.1</CELL><CELL COL="2">Semillas de níger</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.10.2</CELL><CELL COL="2">Torta de presión de semillas de níger</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.11.1</CELL><CELL COL="2">Orujo de aceituna</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.11.2</CELL><CELL COL="2">Pienso de harina de aceituna desgrasada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.11.3</CELL><CELL COL="2">Harina de aceituna desgrasada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.12.1</CELL><CELL COL="2">Torta de presión de palmiste</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.12.2</CELL><CELL COL="2">Harina de extracción de palmiste</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.13.1</CELL><CELL COL="2">Semillas de calabaza y calabacín</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.13.2</CELL><CELL COL="2">Torta de presión de semillas de calabaza y calabacín</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.1</CELL><CELL COL="2">Semillas de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.2</CELL><CELL COL="2">Torta de presión de semillas de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.3</CELL><CELL COL="2">Harina de extracción de semillas de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.4</CELL><CELL COL="2">Semillas de colza extrudidas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.5</CELL><CELL COL="2">Concentrado de proteína de semillas de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.6</CELL><CELL COL="2">Pienso de torta de presión de semillas de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.14.7</CELL><CELL COL="2">Pienso de harina de extracción de semillas de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.15.1</CELL><CELL COL="2">Semillas de cártamo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.15.2</CELL><CELL COL="2">Harina de extracción de semillas de cártamo parcialmente decorticadas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.15.3</CELL><CELL COL="2">Cáscaras de cártamo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.16.1</CELL><CELL COL="2">Semillas de sésamo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.17.1</CELL><CELL COL="2">Semillas de sésamo parcialmente descascarilladas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.17.2</CELL><CELL COL="2">Cáscaras de sésamo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.17.3</CELL><CELL COL="2">Torta de presión de semillas de sésamo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.1</CELL><CELL COL="2">(Habas de) soja tostadas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.2</CELL><CELL COL="2">Torta de presión de (habas de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.3</CELL><CELL COL="2">Harina de extracción de (habas de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.4</CELL><CELL COL="2">Harina de extracción de (habas de) soja descascarilladas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.5</CELL><CELL COL="2">Cáscaras de (habas de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.6</CELL><CELL COL="2">Habas de soja extrudidas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.7</CELL><CELL COL="2">Concentrado de proteína de (habas de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.8</CELL><CELL COL="2">Pulpa de habas de soja [pasta de habas de soja]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.9</CELL><CELL COL="2">Melaza de habas de soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.10</CELL><CELL COL="2">Subproducto de la preparación de soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.11</CELL><CELL COL="2">(Habas de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.12</CELL><CELL COL="2">Copos de soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.13</CELL><CELL COL="2">Pienso de harina de extracción de (habas de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.14</CELL><CELL COL="2">Pienso de harina de extracción de (habas de) soja descascarilladas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.18.15</CELL><CELL COL="2">(Concentrado de) proteína fermentada de (habas de) soja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.1</CELL><CELL COL="2">Semillas de girasol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.2</CELL><CELL COL="2">Torta de presión de semillas de girasol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.3</CELL><CELL COL="2">Harina de extracción de semillas de girasol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.4</CELL><CELL COL="2">Harina de extracción de semillas de girasol descascarilladas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.5</CELL><CELL COL="2">Cáscaras de semillas de girasol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.6</CELL><CELL COL="2">Pienso de harina de extracción de semillas de girasol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.7</CELL><CELL COL="2">Pienso de harina de extracción de semillas de girasol descascarilladas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.8</CELL><CELL COL="2">Fracción rica en proteína y pobre en celulosa de harina de extracción de girasol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.19.9</CELL><CELL COL="2">Fracción rica en celulosa de harina de extracción de girasol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.20.1</CELL><CELL COL="2">Aceites y grasas vegetales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.20.2</CELL><CELL COL="2">Aceites vegetales usados de la industria alimentaria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.21.1</CELL><CELL COL="2">Lecitinas brutas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.22.1</CELL><CELL COL="2">Semillas de cáñamo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.22.2</CELL><CELL COL="2">Torta de presión de cáñamo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.22.3</CELL><CELL COL="2">Aceite de cáñamo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.23.1</CELL><CELL COL="2">Semillas de adormidera</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">2.23.2</CELL><CELL COL="2">Harina de extracción de adormidera</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>3. Semillas de leguminosas y sus productos derivados</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Número</CELL><CELL COL="2">Denominación</CELL><CELL COL="3">Descripción</CELL><CELL COL="4">Declaraciones obligatorias</CELL></ROW>
            <ROW><CELL COL="1">3.1.1</CELL><CELL COL="2">Judías tostadas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.1.2</CELL><CELL COL="2">Concentrado de proteína de judías</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.1</CELL><CELL COL="2">Vainas de algarroba</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.3</CELL><CELL COL="2">Algarroba troceada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.4</CELL><CELL COL="2">Algarroba en polvo [harina de algarroba]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.5</CELL><CELL COL="2">Germen de algarroba</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.6</CELL><CELL COL="2">Torta de presión de germen de algarroba</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.7</CELL><CELL COL="2">Semillas de algarroba</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.2.8</CELL><CELL COL="2">Cáscaras de semillas de algarroba</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.3.1</CELL><CELL COL="2">Garbanzos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.4.1</CELL><CELL COL="2">Yeros</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.5.1</CELL><CELL COL="2">Semillas de alholva</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.6.1</CELL><CELL COL="2">Harina de guar</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.6.2</CELL><CELL COL="2">Harina de germen de guar</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.7.1</CELL><CELL COL="2">Haboncillos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.7.2</CELL><CELL COL="2">Copos de haboncillos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.7.3</CELL><CELL COL="2">Pieles de haboncillos [cáscaras de habas]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.7.4</CELL><CELL COL="2">Haboncillos descascarillados</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.7.5</CELL><CELL COL="2">Proteína de haboncillos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.8.1</CELL><CELL COL="2">Lentejas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.8.2</CELL><CELL COL="2">Cáscaras de lentejas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.1</CELL><CELL COL="2">Altramuces dulces</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.2</CELL><CELL COL="2">Altramuces dulces descascarillados</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.3</CELL><CELL COL="2">Pieles de altramuces [cáscaras de altramuces]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.4</CELL><CELL COL="2">Pulpa de altramuces</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.5</CELL><CELL COL="2">Harinillas de altramuces</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.6</CELL><CELL COL="2">Proteína de altramuces</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.9.7</CELL><CELL COL="2">Harina proteica de altramuces</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.10.1</CELL><CELL COL="2">Judías mungo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.1</CELL><CELL COL="2">Guisantes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.2</CELL><CELL COL="2">Salvado de guisantes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.3</CELL><CELL COL="2">Copos de guisantes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.4</CELL><CELL COL="2">Harina de guisantes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.5</CELL><CELL COL="2">Cáscaras de guisantes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.6</CELL><CELL COL="2">Guisantes descascarillados</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.7</CELL><CELL COL="2">Harinillas de guisantes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.8</CELL><CELL COL="2">Residuos del cribado de guisantes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.9</CELL><CELL COL="2">Proteína de guisantes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.10</CELL><CELL COL="2">Pulpa de guisantes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.11</CELL><CELL COL="2">Solubles de guisantes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.11.12</CELL><CELL COL="2">Fibra de guisantes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.12.1</CELL><CELL COL="2">Vezas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.13.1</CELL><CELL COL="2">Almorta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">3.14.1</CELL><CELL COL="2">Alverja de una flor</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>4. Tubérculos, raíces y sus productos derivados</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Número</CELL><CELL COL="2">Denominación</CELL><CELL COL="3">Descripción</CELL><CELL COL="4">Declaraciones obligatorias</CELL></ROW>
            <ROW><CELL COL="1">4.1.1</CELL><CELL COL="2">Remolacha azucarera</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.2</CELL><CELL COL="2">Coronas y rabillos de remolacha azucarera</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.3</CELL><CELL COL="2">Azúcar (de remolacha) [sacarosa]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.4</CELL><CELL COL="2">Melaza de remolacha (azucarera)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.5</CELL><CELL COL="2">Melaza de remolacha (azucarera) parcialmente desazucarada y/o desbetainizada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.6</CELL><CELL COL="2">Melaza de isomaltulosa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.7</CELL><CELL COL="2">Pulpa húmeda de remolacha (azucarera)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.8</CELL><CELL COL="2">Pulpa prensada de remolacha (azucarera)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.9</CELL><CELL COL="2">Pulpa prensada de remolacha (azucarera), melazada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.10</CELL><CELL COL="2">Pulpa desecada de remolacha (azucarera)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.11</CELL><CELL COL="2">Pulpa desecada de remolacha (azucarera), melazada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.12</CELL><CELL COL="2">Jarabe de azúcar</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.13</CELL><CELL COL="2">Trozos cocidos de remolacha (azucarera)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.14</CELL><CELL COL="2">Fructooligosacáridos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.15</CELL><CELL COL="2">Melaza de remolacha (azucarera) rica en betaína, líquida / desecada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.1.16</CELL><CELL COL="2">Isomaltulosa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.2.1</CELL><CELL COL="2">Zumo de remolacha roja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.1</CELL><CELL COL="2">Zanahorias</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.2</CELL><CELL COL="2">Peladuras de zanahoria tratadas al vapor</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.3</CELL><CELL COL="2">Raspaduras de zanahoria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.4</CELL><CELL COL="2">Copos de zanahoria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.5</CELL><CELL COL="2">Zanahoria desecada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.3.6</CELL><CELL COL="2">Pienso de zanahoria desecado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.1</CELL><CELL COL="2">Raíces de achicoria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.2</CELL><CELL COL="2">Coronas y rabillos de achicoria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.3</CELL><CELL COL="2">Semillas de achicoria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.4</CELL><CELL COL="2">Pulpa prensada de achicoria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.5</CELL><CELL COL="2">Pulpa desecada de achicoria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.6</CELL><CELL COL="2">Raíces de achicoria en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.7</CELL><CELL COL="2">Melaza de achicoria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.8</CELL><CELL COL="2">Vinazas de achicoria</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.9</CELL><CELL COL="2">Inulina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.10</CELL><CELL COL="2">Jarabe de oligofructosa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.4.11</CELL><CELL COL="2">Oligofructosa desecada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.5.1</CELL><CELL COL="2">Ajo desecado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.6.1</CELL><CELL COL="2">Mandioca [tapioca]; [yuca]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.6.2</CELL><CELL COL="2">Mandioca desecada [tapioca desecada]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.7.1</CELL><CELL COL="2">Pulpa de cebolla</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.7.2</CELL><CELL COL="2">Cebollas fritas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.7.3</CELL><CELL COL="2">Solubles de cebolla desecados</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.1</CELL><CELL COL="2">Patatas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.2</CELL><CELL COL="2">Patatas peladas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.3</CELL><CELL COL="2">Peladuras de patata tratadas al vapor</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.4</CELL><CELL COL="2">Recortes de patata cruda</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.5</CELL><CELL COL="2">Raspaduras de patata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.6</CELL><CELL COL="2">Puré de patata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.7</CELL><CELL COL="2">Copos de patata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.8</CELL><CELL COL="2">Pulpa de patata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.9</CELL><CELL COL="2">Pulpa de patata desecada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.10</CELL><CELL COL="2">Proteína de patata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.11</CELL><CELL COL="2">Proteína de patata hidrolizada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.12</CELL><CELL COL="2">Proteína de patata fermentada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.13</CELL><CELL COL="2">Proteína de patata fermentada, líquida</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.14</CELL><CELL COL="2">Jugo de patata concentrado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.8.15</CELL><CELL COL="2">Gránulos de patata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.9.1</CELL><CELL COL="2">Batata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">4.10.1</CELL><CELL COL="2">Pataca [tupinambo]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>5. Otras semillas y frutos y sus productos derivados</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Número</CELL><CELL COL="2">Denominación</CELL><CELL COL="3">Descripción</CELL><CELL COL="4">Declaraciones obligatorias</CELL></ROW>
            <ROW><CELL COL="1">5.1.1</CELL><CELL COL="2">Bellotas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.1.2</CELL><CELL COL="2">Bellotas descascarilladas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.2.1</CELL><CELL COL="2">Almendras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.2.2</CELL><CELL COL="2">Cáscaras de almendra</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.2.3</CELL><CELL COL="2">Torta de presión de almendras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.3.1</CELL><CELL COL="2">Semillas de anís</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.4.1</CELL><CELL COL="2">Pulpa de manzana desecada [orujo de manzana desecado]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.4.2</CELL><CELL COL="2">Pulpa de manzana prensada [orujo de manzana prensado]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.4.3</CELL><CELL COL="2">Melaza de manzana</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.5.1</CELL><CELL COL="2">Semillas de remolacha azucarera</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.6.1</CELL><CELL COL="2">Alforfón</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.6.2</CELL><CELL COL="2">Cáscaras y salvado de alforfón</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.6.3</CELL><CELL COL="2">Harinillas de alforfón</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.7.1</CELL><CELL COL="2">Semillas de lombarda</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.8.1</CELL><CELL COL="2">Semillas de alpiste</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.9.1</CELL><CELL COL="2">Semillas de alcaravea</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.12.1</CELL><CELL COL="2">Castañas partidas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.13.1</CELL><CELL COL="2">Pulpa de cítricos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.13.2</CELL><CELL COL="2">Pulpa de cítricos desecada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.14.1</CELL><CELL COL="2">Semillas de trébol rojo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.14.2</CELL><CELL COL="2">Semillas de trébol blanco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.15.1</CELL><CELL COL="2">Cascarillas de café</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.16.1</CELL><CELL COL="2">Semillas de aciano</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.17.1</CELL><CELL COL="2">Semillas de pepino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.18.1</CELL><CELL COL="2">Semillas de ciprés</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.19.1</CELL><CELL COL="2">Dátiles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.19.2</CELL><CELL COL="2">Semillas de dátil</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.20.1</CELL><CELL COL="2">Semillas de hinojo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.21.1</CELL><CELL COL="2">Higos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.22.1</CELL><CELL COL="2">Almendras de huesos de frutas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.22.2</CELL><CELL COL="2">Pulpa de frutas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.22.3</CELL><CELL COL="2">Pulpa de frutas desecada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.23.1</CELL><CELL COL="2">Mastuerzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.24.1</CELL><CELL COL="2">Semillas de gramíneas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.25.1</CELL><CELL COL="2">Pepitas de uva</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.25.2</CELL><CELL COL="2">Harina de extracción de pepitas de uva</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.25.3</CELL><CELL COL="2">Pulpa de uva [orujo de uva]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.25.4</CELL><CELL COL="2">Solubles de pepitas de uva</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.26.1</CELL><CELL COL="2">Avellanas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.26.2</CELL><CELL COL="2">Torta de presión de avellanas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.27.1</CELL><CELL COL="2">Pectina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.28.1</CELL><CELL COL="2">Semillas de perilla</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.29.1</CELL><CELL COL="2">Piñones</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.30.1</CELL><CELL COL="2">Pistachos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.31.1</CELL><CELL COL="2">Semillas de llantén</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.32.1</CELL><CELL COL="2">Semillas de rábano</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.33.1</CELL><CELL COL="2">Semillas de espinaca</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.34.1</CELL><CELL COL="2">Semillas de cardo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.35.1</CELL><CELL COL="2">Pulpa de tomate [orujo de tomate]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.36.1</CELL><CELL COL="2">Semillas de milenrama</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.37.1</CELL><CELL COL="2">Torta de presión de almendras de albaricoque</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.38.1</CELL><CELL COL="2">Torta de presión de comino negro</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.39.1</CELL><CELL COL="2">Torta de presión de semillas de borraja</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.40.1</CELL><CELL COL="2">Torta de presión de onagra</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.41.1</CELL><CELL COL="2">Torta de presión de granada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">5.42.1</CELL><CELL COL="2">Torta de presión de nueces</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>6. Forrajes, forrajes groseros y sus productos derivados</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Número</CELL><CELL COL="2">Denominación</CELL><CELL COL="3">Descripción</CELL><CELL COL="4">Declaraciones obligatorias</CELL></ROW>
            <ROW><CELL COL="1">6.1.1</CELL><CELL COL="2">Hojas de remolacha</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.2.1</CELL><CELL COL="2">Plantas de cereales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.3.1</CELL><CELL COL="2">Paja de cereales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.3.2</CELL><CELL COL="2">Paja de cereales tratada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.4.1</CELL><CELL COL="2">Harina de trébol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.5.1</CELL><CELL COL="2">Harina de forraje [harina de hierba]; [harina verde]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.6.1</CELL><CELL COL="2">Hierba secada en el campo [heno]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.6.2</CELL><CELL COL="2">Hierba desecada a alta temperatura</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.6.3</CELL><CELL COL="2">Gramíneas; hierbas; leguminosas [forraje verde]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.7.1</CELL><CELL COL="2">Harina de cáñamo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.7.2</CELL><CELL COL="2">Fibra de cáñamo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.8.1</CELL><CELL COL="2">Paja de haboncillos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.9.1</CELL><CELL COL="2">Paja de lino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.1</CELL><CELL COL="2">Alfalfa [mielga]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.2</CELL><CELL COL="2">Alfalfa secada en el campo [mielga secada en el campo]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.3</CELL><CELL COL="2">Alfalfa desecada a alta temperatura [mielga desecada a alta temperatura]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.4</CELL><CELL COL="2">Alfalfa extrudida [mielga extrudida]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.5</CELL><CELL COL="2">Harina de alfalfa [harina de mielga]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.6</CELL><CELL COL="2">Bagazo de alfalfa [bagazo de mielga]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.7</CELL><CELL COL="2">Concentrado de proteína de alfalfa [concentrado de proteína de mielga]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.10.8</CELL><CELL COL="2">Solubles de alfalfa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.11.1</CELL><CELL COL="2">Ensilado de maíz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.12.1</CELL><CELL COL="2">Paja de guisantes</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">6.13.1</CELL><CELL COL="2">Paja de colza</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>7. Otras plantas, algas y sus productos derivados</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Número</CELL><CELL COL="2">Denominación</CELL><CELL COL="3">Descripción</CELL><CELL COL="4">Declaraciones obligatorias</CELL></ROW>
            <ROW><CELL COL="1">7.1.1</CELL><CELL COL="2">Algas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.1.2</CELL><CELL COL="2">Algas desecadas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.1.3</CELL><CELL COL="2">Harina de algas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.1.4</CELL><CELL COL="2">Aceite de algas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.1.5</CELL><CELL COL="2">Extracto de algas [fracción de algas]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.1.6</CELL><CELL COL="2">Harina de algas marinas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.3.1</CELL><CELL COL="2">Cortezas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.4.1</CELL><CELL COL="2">Flores desecadas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.5.1</CELL><CELL COL="2">Brécol desecado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.1</CELL><CELL COL="2">Melaza de caña (de azúcar)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.2</CELL><CELL COL="2">Melaza de caña (de azúcar) parcialmente desazucarada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.3</CELL><CELL COL="2">Azúcar (de caña) [sacarosa]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.6.4</CELL><CELL COL="2">Bagazo de caña</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.7.1</CELL><CELL COL="2">Hojas desecadas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.8.1</CELL><CELL COL="2">Lignocelulosa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.8.2</CELL><CELL COL="2">Celulosa en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.9.1</CELL><CELL COL="2">Raíz de regaliz</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.10.1</CELL><CELL COL="2">Menta</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.11.1</CELL><CELL COL="2">Espinacas desecadas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.12.1</CELL><CELL COL="2">Yuca de Mojave</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.12.2</CELL><CELL COL="2">Jugo de Yucca Schidigera</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.13.1</CELL><CELL COL="2">Carbón vegetal [carbón de leña]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.14.1</CELL><CELL COL="2">Madera</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">7.15.1</CELL><CELL COL="2">Harina de duraznillo blanco</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>8. Productos lácteos y sus productos derivados</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Número</CELL><CELL COL="2">Denominación</CELL><CELL COL="3">Descripción</CELL><CELL COL="4">Declaraciones obligatorias</CELL></ROW>
            <ROW><CELL COL="1">8.1.1</CELL><CELL COL="2">Mantequilla y productos de mantequilla</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.2.1</CELL><CELL COL="2">Mazada/mazada en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.3.1</CELL><CELL COL="2">Caseína</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.4.1</CELL><CELL COL="2">Caseinato</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.5.1</CELL><CELL COL="2">Queso y productos de queso</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.6.1</CELL><CELL COL="2">Calostro/calostro en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.7.1</CELL><CELL COL="2">Subproductos lácteos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.8.1</CELL><CELL COL="2">Productos lácteos fermentados</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.9.1</CELL><CELL COL="2">Lactosa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.10.1</CELL><CELL COL="2">Leche/leche en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.11.1</CELL><CELL COL="2">Leche desnatada/leche desnatada en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.12.1</CELL><CELL COL="2">Grasa láctea</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.13.1</CELL><CELL COL="2">Proteína de leche en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.14.1</CELL><CELL COL="2">Leche condensada y evaporada y sus productos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.15.1</CELL><CELL COL="2">Permeado de leche/permeado de leche en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.16.1</CELL><CELL COL="2">Retenido de leche/retenido de leche en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.17.1</CELL><CELL COL="2">Lactosuero/lactosuero en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.18.1</CELL><CELL COL="2">Lactosuero deslactosado/lactosuero deslactosado en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.19.1</CELL><CELL COL="2">Proteína de lactosuero/proteína de lactosuero en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.20.1</CELL><CELL COL="2">Lactosuero desmineralizado, deslactosado/lactosuero desmineralizado, deslactosado en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.21.1</CELL><CELL COL="2">Permeado de lactosuero/permeado de lactosuero en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">8.22.1</CELL><CELL COL="2">Retenido de lactosuero/retenido de lactosuero en polvo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>9. Productos de animales terrestres y sus productos derivados</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Número</CELL><CELL COL="2">Denominación</CELL><CELL COL="3">Descripción</CELL><CELL COL="4">Declaraciones obligatorias</CELL></ROW>
            <ROW><CELL COL="1">9.1.1</CELL><CELL COL="2">Subproductos animales</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.2.1</CELL><CELL COL="2">Grasa animal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.3.1</CELL><CELL COL="2">Subproductos apícolas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.4.1</CELL><CELL COL="2">Proteína animal transformada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.5.1</CELL><CELL COL="2">Proteínas derivadas de la fabricación de gelatina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.6.1</CELL><CELL COL="2">Proteínas animales hidrolizadas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.7.1</CELL><CELL COL="2">Harina de sangre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.8.1</CELL><CELL COL="2">Hemoderivados</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.9.1</CELL><CELL COL="2">Sobrantes de restauración [reciclado de restauración]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.10.1</CELL><CELL COL="2">Colágeno</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.11.1</CELL><CELL COL="2">Harina de plumas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.12.1</CELL><CELL COL="2">Gelatina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.13.1</CELL><CELL COL="2">Chicharrones</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.14.1</CELL><CELL COL="2">Productos de origen animal</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.15.1</CELL><CELL COL="2">Huevos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.15.2</CELL><CELL COL="2">Albumen</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.15.3</CELL><CELL COL="2">Ovoproductos desecados</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.15.4</CELL><CELL COL="2">Huevo en polvo azucarado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.15.5</CELL><CELL COL="2">Cáscaras de huevo desecadas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.16.1</CELL><CELL COL="2">Invertebrados terrestres vivos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">9.16.2</CELL><CELL COL="2">Invertebrados terrestres muertos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>10. Peces, otros animales acuáticos y sus productos derivados</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Número</CELL><CELL COL="2">Denominación</CELL><CELL COL="3">Descripción</CELL><CELL COL="4">Declaraciones obligatorias</CELL></ROW>
            <ROW><CELL COL="1">10.1.1</CELL><CELL COL="2">Invertebrados acuáticos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.2.1</CELL><CELL COL="2">Subproductos de animales acuáticos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.3.1</CELL><CELL COL="2">Harina de crustáceos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.1</CELL><CELL COL="2">Pescado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.2</CELL><CELL COL="2">Harina de pescado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.3</CELL><CELL COL="2">Solubles de pescado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.4</CELL><CELL COL="2">Proteína de pescado hidrolizada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.5</CELL><CELL COL="2">Harina de espinas de pescado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.6</CELL><CELL COL="2">Aceite de pescado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.7</CELL><CELL COL="2">Aceite de pescado hidrogenado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.4.8</CELL><CELL COL="2">Estearina de aceite de pescado [aceite de pescado winterizado]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.5.1</CELL><CELL COL="2">Aceite de kril</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.5.2</CELL><CELL COL="2">Concentrado de proteína de kril hidrolizado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.6.1</CELL><CELL COL="2">Harina de anélidos marinos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.7.1</CELL><CELL COL="2">Harina de zooplancton marino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.7.2</CELL><CELL COL="2">Aceite de zooplancton marino</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.8.1</CELL><CELL COL="2">Harina de moluscos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.9.1</CELL><CELL COL="2">Harina de calamar</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">10.10.1</CELL><CELL COL="2">Harina de estrellas de mar</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>11. Minerales y sus productos derivados</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Número</CELL><CELL COL="2">Denominación</CELL><CELL COL="3">Descripción</CELL><CELL COL="4">Declaraciones obligatorias</CELL></ROW>
            <ROW><CELL COL="1">11.1.1</CELL><CELL COL="2">Carbonato de calcio [caliza]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.2</CELL><CELL COL="2">Conchas marinas calizas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.3</CELL><CELL COL="2">Carbonato de calcio y magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.4</CELL><CELL COL="2">Maërl</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.5</CELL><CELL COL="2">Lithothamnium</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.6</CELL><CELL COL="2">Cloruro de calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.7</CELL><CELL COL="2">Hidróxido de calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.8</CELL><CELL COL="2">Sulfato de calcio anhidro</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.9</CELL><CELL COL="2">Sulfato de calcio hemihidratado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.10</CELL><CELL COL="2">Sulfato de calcio dihidratado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.11</CELL><CELL COL="2">Sales de calcio de ácidos orgánicos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.12</CELL><CELL COL="2">Óxido de calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.13</CELL><CELL COL="2">Gluconato de calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.15</CELL><CELL COL="2">Sulfato/carbonato de calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.16</CELL><CELL COL="2">Pidolato de calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.1.17</CELL><CELL COL="2">Carbonato de calcio-óxido de magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.1</CELL><CELL COL="2">Óxido de magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.2</CELL><CELL COL="2">Sulfato de magnesio heptahidratado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.3</CELL><CELL COL="2">Sulfato de magnesio monohidratado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.4</CELL><CELL COL="2">Sulfato de magnesio anhidro</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.5</CELL><CELL COL="2">Propionato de magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.6</CELL><CELL COL="2">Cloruro de magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.7</CELL><CELL COL="2">Carbonato de magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.8</CELL><CELL COL="2">Hidróxido de magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.9</CELL><CELL COL="2">Sulfato de magnesio y potasio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.10</CELL><CELL COL="2">Sales de magnesio de ácidos orgánicos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.11</CELL><CELL COL="2">Gluconato de magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.2.13</CELL><CELL COL="2">Pidolato de magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.1</CELL><CELL COL="2">Fosfato dicálcico [hidrogenoortofosfato de calcio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.2</CELL><CELL COL="2">Fosfato monodicálcico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.3</CELL><CELL COL="2">Fosfato monocálcico [tetrahidrogenodiortofosfato de calcio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.4</CELL><CELL COL="2">Fosfato tricálcico [ortofosfato tricálcico]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.5</CELL><CELL COL="2">Fosfato de calcio y magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.6</CELL><CELL COL="2">Fosfato desfluorado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.7</CELL><CELL COL="2">Pirofosfato dicálcico [difosfato dicálcico]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.8</CELL><CELL COL="2">Fosfato de magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.9</CELL><CELL COL="2">Fosfato de sodio, calcio y magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.10</CELL><CELL COL="2">Fosfato monosódico [dihidrogenoortofosfato de sodio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.11</CELL><CELL COL="2">Fosfato disódico [hidrogenoortofosfato de disodio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.12</CELL><CELL COL="2">Fosfato trisódico [ortofosfato trisódico]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.13</CELL><CELL COL="2">Pirofosfato de sodio [difosfato tetrasódico]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.14</CELL><CELL COL="2">Fosfato monopotásico [dihidrogenoortofosfato de potasio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.15</CELL><CELL COL="2">Fosfato dipotásico [hidrogenoortofosfato de dipotasio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.16</CELL><CELL COL="2">Fosfato de calcio y sodio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.17</CELL><CELL COL="2">Fosfato monoamónico [dihidrogenoortofosfato de amonio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.18</CELL><CELL COL="2">Fosfato diamónico [hidrogenoortofosfato de diamonio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.19</CELL><CELL COL="2">Tripolifosfato de sodio [trifosfato pentasódico]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.20</CELL><CELL COL="2">Fosfato de sodio y magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.21</CELL><CELL COL="2">Hipofosfito de magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.22</CELL><CELL COL="2">Harina de huesos desgelatinizados</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.23</CELL><CELL COL="2">Cenizas de huesos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.24</CELL><CELL COL="2">Polifosfato de calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.25</CELL><CELL COL="2">Dihidrogenodifosfato de calcio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.26</CELL><CELL COL="2">Pirofosfato ácido de magnesio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.27</CELL><CELL COL="2">Dihidrogenodifosfato de disodio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.28</CELL><CELL COL="2">Difosfato trisódico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.29</CELL><CELL COL="2">Polifosfato de sodio [hexametafosfato de sodio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.30</CELL><CELL COL="2">Fosfato tripotásico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.31</CELL><CELL COL="2">Difosfato tetrapotásico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.32</CELL><CELL COL="2">Trifosfato pentapotásico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.33</CELL><CELL COL="2">Polifosfato de potasio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.3.34</CELL><CELL COL="2">Polifosfato de calcio y sodio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.1</CELL><CELL COL="2">Cloruro de sodio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.2</CELL><CELL COL="2">Bicarbonato de sodio [hidrogenocarbonato de sodio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.3</CELL><CELL COL="2">(Bi)carbonato de sodio/amonio [(hidrogeno)carbonato de sodio/amonio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.4</CELL><CELL COL="2">Carbonato de sodio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.5</CELL><CELL COL="2">Sesquicarbonato de sodio [hidrogenodicarbonato de trisodio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.6</CELL><CELL COL="2">Sulfato de sodio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.4.7</CELL><CELL COL="2">Sales de sodio de ácidos orgánicos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.5.1</CELL><CELL COL="2">Cloruro de potasio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.5.2</CELL><CELL COL="2">Sulfato de potasio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.5.3</CELL><CELL COL="2">Carbonato de potasio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.5.4</CELL><CELL COL="2">Bicarbonato de potasio [hidrogenocarbonato de potasio]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.5.5</CELL><CELL COL="2">Sales de potasio de ácidos orgánicos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.5.6</CELL><CELL COL="2">Pidolato de potasio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.6.1</CELL><CELL COL="2">Flor de azufre</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.7.1</CELL><CELL COL="2">Atapulgita</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.7.2</CELL><CELL COL="2">Cuarzo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.7.3</CELL><CELL COL="2">Cristobalita</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.8.1</CELL><CELL COL="2">Sulfato de amonio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.8.3</CELL><CELL COL="2">Sales de amonio de ácidos orgánicos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.8.4</CELL><CELL COL="2">Lactato de amonio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.8.5</CELL><CELL COL="2">Acetato de amonio</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.9.1</CELL><CELL COL="2">Gravilla de sílex [para molleja]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">11.9.2</CELL><CELL COL="2">Piedra roja [para molleja]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>12. Productos y subproductos obtenidos por fermentación con microorganismos, inactivados de modo que no queden microorganismos vivos</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Número</CELL><CELL COL="2">Denominación</CELL><CELL COL="3">Descripción</CELL><CELL COL="4">Declaraciones obligatorias</CELL></ROW>
            <ROW><CELL COL="1">12.1.1</CELL><CELL COL="2">Producto de Methylophilus methylotrophus rico en proteínas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.2</CELL><CELL COL="2">Producto de Methylococcus capsulatus (Bath), Alcaligenes acidovorans, Bacillus brevis y Bacillus firmus rico en proteínas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.3</CELL><CELL COL="2">Producto de Escherichia coli rico en proteínas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.4</CELL><CELL COL="2">Producto de Corynebacterium glutamicum rico en proteínas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.5</CELL><CELL COL="2">Levaduras [levadura de cerveza]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.6</CELL><CELL COL="2">Ensilado de micelio de la producción de penicilina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.7</CELL><CELL COL="2">Levaduras de la producción de biodiésel</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.8</CELL><CELL COL="2">Producto de especies de Lactobacillus rico en proteínas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.9</CELL><CELL COL="2">Producto de Trichoderma viride rico en proteínas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.10</CELL><CELL COL="2">Producto de Bacillus subtilis rico en proteínas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.11</CELL><CELL COL="2">Producto de Aspergillus oryzae rico en proteínas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.1.12</CELL><CELL COL="2">Productos de levaduras</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.1</CELL><CELL COL="2">Vinazas [solubles de melaza condensados]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.2</CELL><CELL COL="2">Subproductos de la producción de ácido L-glutámico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.3</CELL><CELL COL="2">Subproductos de la producción de monoclorhidrato de L-lisina con Brevibacterium lactofermentum</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.4</CELL><CELL COL="2">Subproductos de la producción de aminoácidos con Corynebacterium glutamicum</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.5</CELL><CELL COL="2">Subproductos de la producción de aminoácidos con Escherichia coli K12</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.6</CELL><CELL COL="2">Subproducto de la producción de enzimas con Aspergillus niger</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">12.2.7</CELL><CELL COL="2">Polihidroxibutirato de la fermentación con Ralstonia eutropha</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
        <GR.SEQ LEVEL="2">
          <TITLE><TI><P>13. Varios</P></TI></TITLE>
          <TBL COLS="4"><CORPUS>
            <ROW TYPE="HEADER"><CELL COL="1">Número</CELL><CELL COL="2">Denominación</CELL><CELL COL="3">Descripción</CELL><CELL COL="4">Declaraciones obligatorias</CELL></ROW>
            <ROW><CELL COL="1">13.1.1</CELL><CELL COL="2">Productos de panadería y de la fabricación de pastas alimenticias</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.2</CELL><CELL COL="2">Productos de la industria pastelera</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.3</CELL><CELL COL="2">Productos de la fabricación de cereales de desayuno</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.4</CELL><CELL COL="2">Productos de la industria confitera</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.5</CELL><CELL COL="2">Productos de la industria heladera</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.6</CELL><CELL COL="2">Productos y subproductos de la transformación de frutas y hortalizas frescas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.7</CELL><CELL COL="2">Productos de la transformación de plantas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.8</CELL><CELL COL="2">Productos de la transformación de especias y condimentos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.9</CELL><CELL COL="2">Productos de la transformación de hierbas aromáticas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.10</CELL><CELL COL="2">Productos de la industria de transformación de la patata</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.11</CELL><CELL COL="2">Productos y subproductos de la producción de salsas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.12</CELL><CELL COL="2">Productos y subproductos de la industria de aperitivos salados</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.13</CELL><CELL COL="2">Productos de la industria de alimentos listos para el consumo</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.14</CELL><CELL COL="2">Subproductos vegetales de la producción de bebidas espirituosas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.15</CELL><CELL COL="2">Cerveza para piensos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.16</CELL><CELL COL="2">Bebida dulce aromatizada</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.17</CELL><CELL COL="2">Jarabe de frutas</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.1.18</CELL><CELL COL="2">Jarabe dulce aromatizado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.1</CELL><CELL COL="2">Azúcares caramelizados</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.2</CELL><CELL COL="2">Dextrosa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.3</CELL><CELL COL="2">Fructosa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.4</CELL><CELL COL="2">Jarabe de glucosa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.5</CELL><CELL COL="2">Melaza de glucosa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.6</CELL><CELL COL="2">Xilosa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.7</CELL><CELL COL="2">Lactulosa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.8</CELL><CELL COL="2">Glucosamina (quitosamina)</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.9</CELL><CELL COL="2">Xilooligosacárido</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.2.10</CELL><CELL COL="2">Glucooligosacárido</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.1</CELL><CELL COL="2">Almidón</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.2</CELL><CELL COL="2">Almidón pregelatinizado</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.3</CELL><CELL COL="2">Mezcla de almidones</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.4</CELL><CELL COL="2">Torta de hidrolizados de almidón</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.5</CELL><CELL COL="2">Dextrina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.3.6</CELL><CELL COL="2">Maltodextrina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.4.1</CELL><CELL COL="2">Polidextrosa</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.1</CELL><CELL COL="2">Polioles</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.2</CELL><CELL COL="2">Isomaltitol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.3</CELL><CELL COL="2">Manitol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.4</CELL><CELL COL="2">Xilitol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.5.5</CELL><CELL COL="2">Sorbitol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.1</CELL><CELL COL="2">Aceites ácidos del refinado químico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.2</CELL><CELL COL="2">Ácidos grasos esterificados con glicerol</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.3</CELL><CELL COL="2">Mono-, di- y triglicéridos de ácidos grasos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.4</CELL><CELL COL="2">Sales de ácidos grasos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.5</CELL><CELL COL="2">Destilados de ácidos grasos del refinado físico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.6</CELL><CELL COL="2">Ácidos grasos brutos obtenidos por desdoblamiento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.7</CELL><CELL COL="2">Ácidos grasos puros destilados obtenidos por desdoblamiento</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.8</CELL><CELL COL="2">Pastas de neutralización</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.9</CELL><CELL COL="2">Mono- y diglicéridos de ácidos grasos esterificados con ácidos orgánicos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.10</CELL><CELL COL="2">Sucroésteres de ácidos grasos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.11</CELL><CELL COL="2">Sucroglicéridos de ácidos grasos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.12</CELL><CELL COL="2">Palmitoilglucosamina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.6.13</CELL><CELL COL="2">Sal de lactilatos de ácidos grasos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.8.1</CELL><CELL COL="2">Glicerina bruta [glicerol bruto]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.8.2</CELL><CELL COL="2">Glicerina [glicerol]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.9.1</CELL><CELL COL="2">Metilsulfonilmetano</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.10.1</CELL><CELL COL="2">Turba</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.10.2</CELL><CELL COL="2">Leonardita</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.11.1</CELL><CELL COL="2">Propilenglicol [1,2-propanodiol]; [propano-1,2-diol]</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.11.2</CELL><CELL COL="2">Monoésteres de propilenglicol y ácidos grasos</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.12.1</CELL><CELL COL="2">Ácido hialurónico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.12.2</CELL><CELL COL="2">Sulfato de condroitina</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
            <ROW><CELL COL="1">13.12.3</CELL><CELL COL="2">Ácido glucónico</CELL><CELL COL="3"><IE/></CELL><CELL COL="4"><IE/></CELL></ROW>
          </CORPUS></TBL>
        </GR.SEQ>
      </GR.SEQ>
    </CONTENTS></CONS.ANNEX>
  </CONS.DOC>
</CONS.ACT>

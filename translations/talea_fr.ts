<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>AssetKinds</name>
    <message>
        <source>Wave</source>
        <translation>Onde</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Enveloppe</translation>
    </message>
    <message>
        <source>Accelerando</source>
        <translation>Accelerando</translation>
    </message>
    <message>
        <source>Ritardando</source>
        <translation>Ritardando</translation>
    </message>
    <message>
        <source>Rubato</source>
        <translation>Rubato</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>Swing</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Régulier</translation>
    </message>
    <message>
        <source>Arpeggio</source>
        <translation>Arpège</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Vide</translation>
    </message>
    <message>
        <source>Add Grammar</source>
        <translation>Ajouter une grammaire</translation>
    </message>
    <message>
        <source>Arrangement</source>
        <translation>Arrangement</translation>
    </message>
    <message>
        <source>Arrangements</source>
        <translation>Arrangements</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Grammaire</translation>
    </message>
    <message>
        <source>Grammars</source>
        <translation>Grammaires</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>Correspondance</translation>
    </message>
    <message>
        <source>Mappings</source>
        <translation>Correspondances</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Motifs</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>Formes</translation>
    </message>
    <message>
        <source>Warp</source>
        <translation>Courbe de temps</translation>
    </message>
    <message>
        <source>Warps</source>
        <translation>Courbes de temps</translation>
    </message>
    <message>
        <source>Patch</source>
        <translation>Patch</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>Patchs</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Partition</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>Partitions</translation>
    </message>
    <message>
        <source>Note Clip</source>
        <translation>Clip de notes</translation>
    </message>
    <message>
        <source>Note Clips</source>
        <translation>Clips de notes</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Enregistrements</translation>
    </message>
    <message>
        <source>Sound File</source>
        <translation>Fichier son</translation>
    </message>
    <message>
        <source>Sound Files</source>
        <translation>Fichiers son</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Accordage</translation>
    </message>
    <message>
        <source>Tunings</source>
        <translation>Accordages</translation>
    </message>
    <message>
        <source>Synthesizer</source>
        <translation>Synthétiseur</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effet</translation>
    </message>
    <message>
        <source>Walking Tune</source>
        <translation>Mélodie qui marche</translation>
    </message>
    <message>
        <source>Talea and Color</source>
        <translation>Talea et color</translation>
    </message>
    <message>
        <source>Chain of Steps</source>
        <translation>Chaîne de pas</translation>
    </message>
    <message>
        <source>Growing Line</source>
        <translation>Ligne qui croît</translation>
    </message>
    <message>
        <source>Canon on a Row</source>
        <translation>Canon sur une série</translation>
    </message>
    <message>
        <source>Noises from Programs</source>
        <translation>Bruits de programmes</translation>
    </message>
</context>
<context>
    <name>CauseList</name>
    <message>
        <source>Click a note in the timeline, or a token under Stages, to see the rules, choices and transformations that made it.</source>
        <translation>Cliquez sur une note de la chronologie, ou sur un symbole dans Étapes, pour voir les règles, choix et transformations qui l’ont produit.</translation>
    </message>
    <message>
        <source>Why this note</source>
        <translation>Pourquoi cette note</translation>
    </message>
    <message>
        <source>This derivation is too large to record, so its choices cannot be shown.</source>
        <translation>Cette dérivation est trop grande pour être mémorisée&#xa0;: ses choix ne peuvent pas être affichés.</translation>
    </message>
    <message>
        <source>How the selected branch came about:</source>
        <translation>Origine de la branche sélectionnée&#xa0;:</translation>
    </message>
    <message>
        <source>How this %1 came about:</source>
        <translation>Origine de ce %1&#xa0;:</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
</context>
<context>
    <name>Controls</name>
    <message>
        <source>Sustain pedal</source>
        <translation>Pédale forte</translation>
    </message>
    <message>
        <source>Sostenuto pedal</source>
        <translation>Pédale tonale</translation>
    </message>
    <message>
        <source>Soft pedal</source>
        <translation>Pédale douce</translation>
    </message>
    <message>
        <source>Pitch bend</source>
        <translation>Inflexion de hauteur</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>Modulation</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Pan</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expression</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Pression</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>Controller %1</source>
        <translation>Contrôleur %1</translation>
    </message>
</context>
<context>
    <name>ControlsPane</name>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>Programmes</translation>
    </message>
    <message>
        <source>Statements</source>
        <translation>Instructions</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Opérateurs</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Constantes</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expression</translation>
    </message>
    <message>
        <source>operators</source>
        <translation>opérateurs</translation>
    </message>
    <message>
        <source>fetch</source>
        <translation>lecture</translation>
    </message>
    <message>
        <source>random</source>
        <translation>hasard</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>output</source>
        <translation>sortie</translation>
    </message>
    <message>
        <source>assign</source>
        <translation>affectation</translation>
    </message>
    <message>
        <source>Operand</source>
        <translation>Opérande</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>constante</translation>
    </message>
    <message>
        <source>WEIGHTS</source>
        <translation>POIDS</translation>
    </message>
    <message>
        <source>Control %1 of the function data</source>
        <translation>Contrôle %1 des données de fonction</translation>
    </message>
    <message>
        <source>Change Control</source>
        <translation>Modifier le contrôle</translation>
    </message>
</context>
<context>
    <name>DerivationModel</name>
    <message>
        <source>%L1 to %L2</source>
        <translation>%L1 à %L2</translation>
    </message>
    <message>
        <source>Beats %1 to %2</source>
        <translation>Temps %1 à %2</translation>
    </message>
</context>
<context>
    <name>DerivationTree</name>
    <message>
        <source>Derivation</source>
        <translation>Dérivation</translation>
    </message>
    <message>
        <source>No rule matches the start string.</source>
        <translation>Aucune règle ne s’applique à la chaîne de départ.</translation>
    </message>
    <message>
        <source>This derivation is too large to record.</source>
        <translation>Cette dérivation est trop grande pour être mémorisée.</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Two players clap one pattern. The second keeps skipping a beat, until they meet again.</source>
        <translation>Deux personnes frappent le même motif. La seconde saute sans cesse un temps, jusqu’à ce qu’elles se retrouvent.</translation>
    </message>
    <message>
        <source>Click the takes to hear other patterns, or step through the rules under Stages.</source>
        <translation>Cliquez sur les prises pour entendre d’autres motifs, ou suivez les règles sous Étapes.</translation>
    </message>
    <message>
        <source>Two Clappers</source>
        <translation>Deux paires de mains</translation>
    </message>
    <message>
        <source>One voice sings the theme forwards while the other sings it backwards, in pure whole-number ratios.</source>
        <translation>Une voix chante le thème à l’endroit et l’autre à l’envers, en rapports entiers purs.</translation>
    </message>
    <message>
        <source>The Matrix tab shapes the melody: raise a weight, and hear that step more often.</source>
        <translation>L’onglet Matrice façonne la mélodie&#xa0;: augmentez un poids, et ce pas revient plus souvent.</translation>
    </message>
    <message>
        <source>Crab Canon in Ratios</source>
        <translation>Canon à l’écrevisse en rapports</translation>
    </message>
    <message>
        <source>Every sound here is a drawing: two waves, two envelopes, a waveshaper, and contours of loudness and pitch.</source>
        <translation>Ici, chaque son est un dessin&#xa0;: deux ondes, deux enveloppes, une distorsion, et des contours d’intensité et de hauteur.</translation>
    </message>
    <message>
        <source>Press Play, open the shape &quot;glass&quot;, and drag its points or its harmonics. Then try &quot;strike&quot; and &quot;fold&quot;.</source>
        <translation>Lancez la lecture, ouvrez la forme «&#xa0;glass&#xa0;» et déplacez ses points ou ses harmoniques. Essayez ensuite «&#xa0;strike&#xa0;» et «&#xa0;fold&#xa0;».</translation>
    </message>
    <message>
        <source>Drawn by Hand</source>
        <translation>Dessiné à la main</translation>
    </message>
    <message>
        <source>Koenig&apos;s five ways to choose, one after another, from the same eight pitches.</source>
        <translation>Les cinq façons de choisir de Koenig, l’une après l’autre, parmi les mêmes huit hauteurs.</translation>
    </message>
    <message>
        <source>Each is a function that you can copy into a grammar of your own.</source>
        <translation>Chacune est une fonction que vous pouvez copier dans votre propre grammaire.</translation>
    </message>
    <message>
        <source>Five Selection Principles</source>
        <translation>Cinq principes de sélection</translation>
    </message>
    <message>
        <source>Three families of FM sounds. Every note gets envelopes of its own, drawn within its family&apos;s limits.</source>
        <translation>Trois familles de sons FM. Chaque note reçoit ses propres enveloppes, dans les limites de sa famille.</translation>
    </message>
    <message>
        <source>Click a note to see the rules that shaped it, and roll just its envelope.</source>
        <translation>Cliquez sur une note pour voir les règles qui l’ont formée, et relancez sa seule enveloppe.</translation>
    </message>
    <message>
        <source>Families of FM Sounds</source>
        <translation>Familles de sons FM</translation>
    </message>
    <message>
        <source>Each built-in instrument answers the one before it.</source>
        <translation>Chaque instrument intégré répond au précédent.</translation>
    </message>
    <message>
        <source>Ctrl+click an instrument&apos;s name to see how it is made, turn its knobs, and copy it.</source>
        <translation>Ctrl+clic sur le nom d’un instrument pour voir comment il est fait, tourner ses boutons et le copier.</translation>
    </message>
    <message>
        <source>A Tour of the Instruments</source>
        <translation>Tour des instruments</translation>
    </message>
    <message>
        <source>A slow procession: a flute calls and replies over a rippling harp.</source>
        <translation>Une lente procession&#xa0;: une flûte appelle et répond sur une harpe ondoyante.</translation>
    </message>
    <message>
        <source>Lanterns</source>
        <translation>Lanternes</translation>
    </message>
    <message>
        <source>A bass line through a resonant filter, made to be played with while it runs.</source>
        <translation>Une ligne de basse dans un filtre résonant, faite pour être modifiée pendant qu’elle joue.</translation>
    </message>
    <message>
        <source>Open the patch, and turn the knobs of Squelch. Click a wire to watch it; double-click Ladder to look inside.</source>
        <translation>Ouvrez le patch et tournez les boutons de Squelch. Cliquez sur un câble pour l’observer&#xa0;; double-cliquez sur Ladder pour en voir l’intérieur.</translation>
    </message>
    <message>
        <source>Night Bus</source>
        <translation>Bus de nuit</translation>
    </message>
    <message>
        <source>One grammar writes eight small programs, each of which is a sound; another plays them in rhythm.</source>
        <translation>Une grammaire écrit huit petits programmes, dont chacun est un son&#xa0;; une autre les joue en rythme.</translation>
    </message>
    <message>
        <source>Open &quot;noises&quot; and click its programs, change a control, or try another take.</source>
        <translation>Ouvrez «&#xa0;noises&#xa0;» et cliquez sur ses programmes, changez un réglage ou essayez une autre prise.</translation>
    </message>
    <message>
        <source>Noise Machines</source>
        <translation>Machines à bruit</translation>
    </message>
    <message>
        <source>A score that answers your playing: each low key is a stop with a figure of its own.</source>
        <translation>Une partition qui répond à votre jeu&#xa0;: chaque touche grave est un registre avec sa propre figure.</translation>
    </message>
    <message>
        <source>Press Play, then hold a key from C2 to B2 with one hand and play above C3 with the other.</source>
        <translation>Lancez la lecture, tenez d’une main une touche de C2 à B2 et jouez de l’autre au-dessus de C3.</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Registres</translation>
    </message>
    <message>
        <source>The grammar composes the waveforms too: half a cycle, then its retrograde inversion.</source>
        <translation>La grammaire compose aussi les formes d’onde&#xa0;: une demi-période, puis son renversement rétrograde.</translation>
    </message>
    <message>
        <source>Each take has three new timbres. Lock the melody, and try them.</source>
        <translation>Chaque prise a trois nouveaux timbres. Verrouillez la mélodie et essayez-les.</translation>
    </message>
    <message>
        <source>Symmetrical Waves</source>
        <translation>Ondes symétriques</translation>
    </message>
    <message>
        <source>A matrix decides which texture follows which. Click a note, then Roll: only that branch changes.</source>
        <translation>Une matrice décide de l’enchaînement des textures. Cliquez sur une note, puis sur Relancer&#xa0;: seule cette branche change.</translation>
    </message>
    <message>
        <source>Lock the passages that you like, and the twelve takes vary the rest.</source>
        <translation>Verrouillez les passages qui vous plaisent, et les douze prises varient le reste.</translation>
    </message>
    <message>
        <source>Chain of Textures</source>
        <translation>Chaîne de textures</translation>
    </message>
    <message>
        <source>Open &quot;verse&quot; and paint while it plays: the rim cycles in five steps, and the cowbell in triplets.</source>
        <translation>Ouvrez «&#xa0;verse&#xa0;» et peignez pendant la lecture&#xa0;: le rimshot tourne sur cinq pas, et la cloche en triolets.</translation>
    </message>
    <message>
        <source>Type  intro |+ 3 |* verse  under the grid to see its joins, or  loop(104, verse)  in the Console.</source>
        <translation>Tapez  intro |+ 3 |* verse  sous la grille pour voir ses raccords, ou  loop(104, verse)  dans la console.</translation>
    </message>
    <message>
        <source>Three Against Five</source>
        <translation>Trois contre cinq</translation>
    </message>
    <message>
        <source>A tempo canon: one voice keeps time, one hurries and one lingers, and pins make them land together.</source>
        <translation>Un canon de tempo&#xa0;: une voix garde la mesure, une autre presse, une autre s’attarde, et des ancrages les font arriver ensemble.</translation>
    </message>
    <message>
        <source>Open the warp &quot;hurry&quot; and drag or bend its line while it plays. The last chord still comes at 40 s.</source>
        <translation>Ouvrez la courbe de temps «&#xa0;hurry&#xa0;» et déplacez ou courbez sa ligne pendant la lecture. Le dernier accord arrive toujours à 40 s.</translation>
    </message>
    <message>
        <source>Three Clocks</source>
        <translation>Trois horloges</translation>
    </message>
    <message>
        <source>Three voices sing eight forms of one row. Click a note and read Why; lock its row, and try other takes.</source>
        <translation>Trois voix chantent huit formes d’une même série. Cliquez sur une note et lisez Pourquoi&#xa0;; verrouillez sa série et essayez d’autres prises.</translation>
    </message>
    <message>
        <source>Under Mapping, choose &quot;listing&quot;: the same structure becomes a text, shown under Stages.</source>
        <translation>Sous Correspondance, choisissez «&#xa0;listing&#xa0;»&#xa0;: la même structure devient un texte, affiché sous Étapes.</translation>
    </message>
    <message>
        <source>Twelve-Tone Canon</source>
        <translation>Canon dodécaphonique</translation>
    </message>
    <message>
        <source>Select a clip and press R for another melody, or F to freeze it into notes that you can edit.</source>
        <translation>Sélectionnez un clip&#xa0;: R donne une autre mélodie, et F le fige en notes que vous pouvez modifier.</translation>
    </message>
    <message>
        <source>A marimba turns like a mill wheel, under a tune that a grammar draws afresh for every seed.</source>
        <translation>Un marimba tourne comme une roue de moulin, sous une mélodie qu’une grammaire tire à neuf pour chaque graine.</translation>
    </message>
    <message>
        <source>Press Space to listen. Roll the die beside the seed for another piece, or double-click a clip to change its source.</source>
        <translation>Appuyez sur Espace pour écouter. Le dé à côté de la graine donne une autre pièce, et un double-clic sur un clip ouvre sa source.</translation>
    </message>
    <message>
        <source>Millrace</source>
        <translation>Le bief du moulin</translation>
    </message>
</context>
<context>
    <name>GrammarLanguage</name>
    <message>
        <source>rule</source>
        <translation>règle</translation>
    </message>
    <message>
        <source>metaproduction</source>
        <translation>métaproduction</translation>
    </message>
    <message>
        <source>morpheme</source>
        <translation>morphème</translation>
    </message>
    <message>
        <source>routine</source>
        <translation>routine</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variable</translation>
    </message>
    <message>
        <source>pitch %1</source>
        <translation>hauteur %1</translation>
    </message>
    <message>
        <source>length in beats: %1</source>
        <translation>durée en temps&#xa0;: %1</translation>
    </message>
    <message>
        <source>rest</source>
        <translation>silence</translation>
    </message>
    <message>
        <source>voice %1</source>
        <translation>voix %1</translation>
    </message>
    <message>
        <source>velocity %1</source>
        <translation>vélocité %1</translation>
    </message>
    <message>
        <source>@T #k# (s) moves each morpheme k places in its set.</source>
        <translation>@T #k# (s) déplace chaque morphème de k rangs dans son ensemble.</translation>
    </message>
    <message>
        <source>@I (s) mirrors each morpheme about the first.</source>
        <translation>@I (s) renverse chaque morphème autour du premier.</translation>
    </message>
    <message>
        <source>@B (s) reverses the items.</source>
        <translation>@B (s) rétrograde les éléments.</translation>
    </message>
    <message>
        <source>@M (s1) (s2) interleaves strings of equal length.</source>
        <translation>@M (s1) (s2) entrelace des chaînes de même longueur.</translation>
    </message>
    <message>
        <source>A gap matches the shortest balanced run of tokens.</source>
        <translation>Un joker reconnaît la plus courte suite de symboles bien parenthésée.</translation>
    </message>
    <message>
        <source>plays it</source>
        <translation>le joue</translation>
    </message>
    <message>
        <source>in the grammar</source>
        <translation>dans la grammaire</translation>
    </message>
    <message>
        <source>a mark of expression</source>
        <translation>un signe d’expression</translation>
    </message>
    <message>
        <source>the end of a mark</source>
        <translation>la fin d’un signe</translation>
    </message>
    <message>
        <source>pedal down</source>
        <translation>pédale enfoncée</translation>
    </message>
    <message>
        <source>pedal up</source>
        <translation>pédale relevée</translation>
    </message>
</context>
<context>
    <name>MappedView</name>
    <message>
        <source>… Save it to see all %L1 bytes.</source>
        <translation>… Enregistrez pour voir les %L1 octets.</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Beat</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Nb de temps</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Voix</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Vélocité</translation>
    </message>
    <message>
        <source>Patch</source>
        <translation>Patch</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>The string makes no notes and no text.</source>
        <translation>La chaîne ne produit ni notes ni texte.</translation>
    </message>
</context>
<context>
    <name>MappingPane</name>
    <message>
        <source>Write &apos;knock&apos; in the grammar to hear this.</source>
        <translation>Écrivez «&#xa0;knock&#xa0;» dans la grammaire pour entendre ceci.</translation>
    </message>
    <message>
        <source>Pitches, lengths, rests, voices and dynamics sound with no mapping. Add one to give other words a meaning, or to write text.</source>
        <translation>Hauteurs, durées, silences, voix et nuances se passent de correspondance. Ajoutez-en une pour donner un sens à d’autres mots, ou pour écrire du texte.</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>Correspondance</translation>
    </message>
    <message>
        <source>Choose Mapping</source>
        <translation>Choisir la correspondance</translation>
    </message>
    <message>
        <source>No mapping</source>
        <translation>Sans correspondance</translation>
    </message>
    <message>
        <source>Add Mapping</source>
        <translation>Ajouter une correspondance</translation>
    </message>
</context>
<context>
    <name>MatrixPane</name>
    <message>
        <source>From row to column. Type, or press + and −.</source>
        <translation>De la ligne vers la colonne. Saisissez, ou appuyez sur + et −.</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>Transition matrix</source>
        <translation>Matrice de transition</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>computed as it runs</source>
        <translation>calculé à l’exécution</translation>
    </message>
    <message>
        <source>%1 → %2: %3</source>
        <translation>%1 → %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Change Weight</source>
        <translation>Modifier le poids</translation>
    </message>
    <message>
        <source>A weight is a whole number from 0, or an expression. &apos;%1&apos; is neither.</source>
        <translation>Un poids est un entier positif ou nul, ou une expression. «&#xa0;%1&#xa0;» n’est ni l’un ni l’autre.</translation>
    </message>
</context>
<context>
    <name>Outputs</name>
    <message>
        <source>MIDI channel %1</source>
        <translation>Canal MIDI %1</translation>
    </message>
    <message>
        <source>MIDI, as MPE</source>
        <translation>MIDI, en MPE</translation>
    </message>
</context>
<context>
    <name>PatchPicture</name>
    <message>
        <source>out</source>
        <translation>sortie</translation>
    </message>
    <message>
        <source>What the patch gives</source>
        <translation>Ce que produit le patch</translation>
    </message>
    <message>
        <source>Double-click to close this patch.</source>
        <translation>Double-cliquez pour fermer ce patch.</translation>
    </message>
    <message>
        <source>Double-click to open this patch.</source>
        <translation>Double-cliquez pour ouvrir ce patch.</translation>
    </message>
    <message>
        <source>A handler takes these updates.</source>
        <translation>Un gestionnaire reçoit ces mises à jour.</translation>
    </message>
    <message>
        <source>Its updates are passed on.</source>
        <translation>Ses mises à jour sont transmises.</translation>
    </message>
    <message>
        <source>points</source>
        <translation>points</translation>
    </message>
</context>
<context>
    <name>PatternTemplates</name>
    <message>
        <source>Backbeat</source>
        <translation>Backbeat</translation>
    </message>
    <message>
        <source>Four on the Floor</source>
        <translation>Kick sur chaque temps</translation>
    </message>
    <message>
        <source>Cross-Rhythm</source>
        <translation>Polyrythmie</translation>
    </message>
    <message>
        <source>Empty Kit</source>
        <translation>Kit vide</translation>
    </message>
</context>
<context>
    <name>PianoRoll</name>
    <message>
        <source>bar</source>
        <translation>mes.</translation>
    </message>
</context>
<context>
    <name>PlaceRow</name>
    <message>
        <source>Bar : beat</source>
        <translation>Mesure&#xa0;: temps</translation>
    </message>
</context>
<context>
    <name>ProgramsPane</name>
    <message>
        <source>Audition</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Keep as Patch</source>
        <translation>Garder comme patch</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>Programmes</translation>
    </message>
    <message>
        <source>%1  ·  %2 kHz</source>
        <translation>%1  ·  %2 kHz</translation>
    </message>
    <message>
        <source>Each program, with the rate at which it makes samples. Click to hear it.</source>
        <translation>Chaque programme, avec la fréquence à laquelle il produit ses échantillons. Cliquez pour l’écouter.</translation>
    </message>
    <message>
        <source>Listing</source>
        <translation>Listing</translation>
    </message>
    <message>
        <source>%1  ·  silent</source>
        <translation>%1  ·  muet</translation>
    </message>
    <message>
        <source>A program of instruction synthesis. Middle C runs it at its own speed.</source>
        <translation>Un programme de synthèse par instructions. Le do central l’exécute à sa vitesse propre.</translation>
    </message>
    <message>
        <source>Kept as the patch %1. It stays as it is when the grammar changes.</source>
        <translation>Gardé comme patch %1. Il reste tel quel quand la grammaire change.</translation>
    </message>
</context>
<context>
    <name>StagesPane</name>
    <message>
        <source>Stage</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Rewritten</source>
        <translation>Réécrite</translation>
    </message>
    <message>
        <source>Transformed</source>
        <translation>Transformée</translation>
    </message>
    <message>
        <source>Mapped</source>
        <translation>Traduite</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>The string is empty.</source>
        <translation>La chaîne est vide.</translation>
    </message>
    <message>
        <source>Tokens: %L1  ·  Steps: %L2</source>
        <translation>Symboles&#xa0;: %L1  ·  Pas&#xa0;: %L2</translation>
    </message>
    <message>
        <source>metaproduction</source>
        <translation>métaproduction</translation>
    </message>
    <message>
        <source>cycle %1</source>
        <translation>cycle %1</translation>
    </message>
    <message>
        <source>%L1 of %L2  ·  %3  ·  line %4</source>
        <translation>%L1 sur %L2  ·  %3  ·  ligne %4</translation>
    </message>
    <message>
        <source>This stage has no text to save. File &gt; Export saves notes.</source>
        <translation>Cette étape n’a pas de texte à enregistrer. Pour les notes, utilisez Fichier &gt; Exporter.</translation>
    </message>
    <message>
        <source>Save Stage</source>
        <translation>Enregistrer l’étape</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 enregistré.</translation>
    </message>
</context>
<context>
    <name>TakeForm</name>
    <message>
        <source>Use the piece&apos;s seed</source>
        <translation>Graine de la pièce</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Prise</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Locks</source>
        <translation>Verrous</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Déverrouiller</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Changer de graine</translation>
    </message>
    <message>
        <source>The rules no longer lead to the locked %1.</source>
        <translation>Les règles ne mènent plus à la branche verrouillée %1.</translation>
    </message>
    <message>
        <source>The locked %1 has changed: %2 cannot choose as before.</source>
        <translation>La branche verrouillée %1 a changé&#xa0;: %2 ne peut plus choisir comme avant.</translation>
    </message>
    <message>
        <source>%1, beat %2</source>
        <translation>%1, temps %2</translation>
    </message>
    <message>
        <source>Click a note, then lock its branch. It stays as it is in every take.</source>
        <translation>Cliquez sur une note, puis verrouillez sa branche. Elle restera telle quelle dans toutes les prises.</translation>
    </message>
</context>
<context>
    <name>WarpSession</name>
    <message>
        <source>bar %1, beat %2</source>
        <translation>mesure %1, temps %2</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Ancrage</translation>
    </message>
    <message>
        <source>Move Pin</source>
        <translation>Déplacer l’ancrage</translation>
    </message>
    <message>
        <source>Remove Pin</source>
        <translation>Retirer l’ancrage</translation>
    </message>
    <message>
        <source>Fit to Pins</source>
        <translation>Ajuster aux ancrages</translation>
    </message>
</context>
<context>
    <name>Zoom</name>
    <message>
        <source>Zoom Out</source>
        <translation>Zoom arrière</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Zoom avant</translation>
    </message>
    <message>
        <source>Zoom to Fit</source>
        <translation>Ajuster le zoom</translation>
    </message>
</context>
<context>
    <name>talea</name>
    <message>
        <source>Open the window.</source>
        <translation>Ouvrir la fenêtre.</translation>
    </message>
    <message>
        <source>Compile everything and report every problem.</source>
        <translation>Tout compiler et signaler chaque problème.</translation>
    </message>
    <message>
        <source>Run a grammar and print its result.</source>
        <translation>Exécuter une grammaire et afficher son résultat.</translation>
    </message>
    <message>
        <source>Print the value of an expression.</source>
        <translation>Afficher la valeur d’une expression.</translation>
    </message>
    <message>
        <source>Print the notes as CSV.</source>
        <translation>Afficher les notes en CSV.</translation>
    </message>
    <message>
        <source>Write sound, MIDI, a score, a shape or a project.</source>
        <translation>Écrire du son, du MIDI, une partition, une forme ou un projet.</translation>
    </message>
    <message>
        <source>Play on the audio device.</source>
        <translation>Jouer sur le périphérique audio.</translation>
    </message>
    <message>
        <source>%1 takes %2, not &apos;%3&apos;.</source>
        <translation>%1 attend %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>un nombre de %1 à %2</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un entier de %1 à %2</translation>
    </message>
    <message>
        <source>a whole number, 0 or more</source>
        <translation>un entier positif ou nul</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>une valeur parmi %1</translation>
    </message>
    <message>
        <source>The file to write; also -o.</source>
        <translation>Le fichier à écrire&#xa0;; aussi -o.</translation>
    </message>
    <message>
        <source>What to play; for generate, a grammar&apos;s name.</source>
        <translation>Ce qu’il faut jouer&#xa0;; pour generate, le nom d’une grammaire.</translation>
    </message>
    <message>
        <source>The seed of random choices (the project&apos;s, or 1).</source>
        <translation>La graine des choix aléatoires (celle du projet, ou 1).</translation>
    </message>
    <message>
        <source>Beats a minute (the project&apos;s, or 60).</source>
        <translation>Temps par minute (tempo du projet, ou 60).</translation>
    </message>
    <message>
        <source>Stop there. An endless piece needs it.</source>
        <translation>S’arrêter là. Requis pour une pièce sans fin.</translation>
    </message>
    <message>
        <source>Replay a performance as live input.</source>
        <translation>Rejouer une interprétation comme entrée en direct.</translation>
    </message>
    <message>
        <source>The sample rate (48000).</source>
        <translation>La fréquence d’échantillonnage (48000).</translation>
    </message>
    <message>
        <source>The depth (24). 32 is float, and is never clipped.</source>
        <translation>La résolution (24). 32 est flottant, jamais écrêté.</translation>
    </message>
    <message>
        <source>Let tails ring, cut them, or fold them onto the start.</source>
        <translation>Laisser les résonances, les couper ou les reporter au début.</translation>
    </message>
    <message>
        <source>Start a sound file there, with what sounds on from before.</source>
        <translation>Commencer le fichier son là, avec ce qui résonne encore.</translation>
    </message>
    <message>
        <source>Scale a sound file so that its peak has this level, such as -1.</source>
        <translation>Amener la crête du fichier son à ce niveau, par exemple -1.</translation>
    </message>
    <message>
        <source>Write a sound file for each track, and print their names.</source>
        <translation>Écrire un fichier son par piste et afficher leurs noms.</translation>
    </message>
    <message>
        <source>How many cores render (all).</source>
        <translation>Nombre de cœurs pour le rendu (tous).</translation>
    </message>
    <message>
        <source>Take up changes to the files as they are saved.</source>
        <translation>Suivre les fichiers à chaque enregistrement.</translation>
    </message>
    <message>
        <source>The string to start from.</source>
        <translation>La chaîne de départ.</translation>
    </message>
    <message>
        <source>Print the string as &apos;rewritten&apos; or &apos;transformed&apos;.</source>
        <translation>Afficher la chaîne à l’étape «&#xa0;rewritten&#xa0;» ou «&#xa0;transformed&#xa0;».</translation>
    </message>
    <message>
        <source>Write each step to standard error.</source>
        <translation>Écrire chaque pas sur la sortie d’erreur.</translation>
    </message>
    <message>
        <source>There is no option %1.</source>
        <translation>L’option %1 n’existe pas.</translation>
    </message>
    <message>
        <source>%1 goes only with: %2.</source>
        <translation>%1 ne s’emploie qu’avec&#xa0;: %2.</translation>
    </message>
    <message>
        <source>There is no command &apos;%1&apos;.</source>
        <translation>La commande «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>eval needs an expression.</source>
        <translation>eval demande une expression.</translation>
    </message>
    <message>
        <source>Name at least one file.</source>
        <translation>Indiquez au moins un fichier.</translation>
    </message>
    <message>
        <source>export needs -o and the file to write.</source>
        <translation>export demande -o et le fichier à écrire.</translation>
    </message>
    <message>
        <source>%1 takes no value.</source>
        <translation>%1 ne prend pas de valeur.</translation>
    </message>
    <message>
        <source>%1 needs a value: %2.</source>
        <translation>%1 demande une valeur&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Talea composes with grammars, scores, curves and patches.</source>
        <translation>Talea compose avec des grammaires, des partitions, des courbes et des patchs.</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Utilisation&#xa0;:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Options&#xa0;:</translation>
    </message>
    <message>
        <source>Show this; after a command, only its options.</source>
        <translation>Afficher cette aide&#xa0;; après une commande, ses seules options.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Afficher la version.</translation>
    </message>
    <message>
        <source>FILE is a project (%1), loose files, or both:</source>
        <translation>FILE est un projet (%1), des fichiers isolés, ou les deux&#xa0;:</translation>
    </message>
    <message>
        <source>%1 and other sound files</source>
        <translation>%1 et autres fichiers son</translation>
    </message>
    <message>
        <source>OUT is written by its extension:</source>
        <translation>OUT est écrit selon son extension&#xa0;:</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 a fault in the input or the output, 2 wrong usage.</source>
        <translation>Code de sortie&#xa0;: 0 succès, 1 erreur en entrée ou en sortie, 2 utilisation incorrecte.</translation>
    </message>
    <message>
        <source>Choose one of these with --play: %1.</source>
        <translation>Choisissez avec --play parmi&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There is no grammar or mapping among the files.</source>
        <translation>Il n’y a ni grammaire ni correspondance parmi les fichiers.</translation>
    </message>
    <message>
        <source>That is a sound, not a value. Give it to events, play or export, after --play.</source>
        <translation>C’est un son, pas une valeur. Passez-le à events, play ou export, après --play.</translation>
    </message>
    <message>
        <source>Rendering: %1%</source>
        <translation>Rendu&#xa0;: %1&#xa0;%</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Mémoire insuffisante.</translation>
    </message>
    <message>
        <source>Playing %1</source>
        <translation>Lecture de %1</translation>
    </message>
    <message>
        <source>Waiting for a change</source>
        <translation>En attente d’une modification</translation>
    </message>
    <message>
        <source>There is no audio device to play on. &apos;talea export&apos; needs none.</source>
        <translation>Aucun périphérique audio pour la lecture. «&#xa0;talea export&#xa0;» n’en a pas besoin.</translation>
    </message>
    <message>
        <source>Took up the change.</source>
        <translation>Modification prise en compte.</translation>
    </message>
    <message>
        <source>Cannot write the output: %1.</source>
        <translation>Impossible d’écrire la sortie&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Engraving needs LilyPond, which is not installed. A .ly or .musicxml file does not.</source>
        <translation>La gravure demande LilyPond, qui n’est pas installé. Un fichier .ly ou .musicxml s’en passe.</translation>
    </message>
    <message>
        <source>Cannot make a folder for LilyPond to work in: %1</source>
        <translation>Impossible de créer un dossier de travail pour LilyPond&#xa0;: %1</translation>
    </message>
    <message>
        <source>LilyPond could not engrave the score: %1</source>
        <translation>LilyPond n’a pas pu graver la partition&#xa0;: %1</translation>
    </message>
    <message>
        <source>A file of this kind holds at most %1 notes.</source>
        <translation>Un fichier de ce type contient au plus %1 notes.</translation>
    </message>
    <message>
        <source>The piece has no notes, so the file holds none.</source>
        <translation>La pièce n’a aucune note&#xa0;: le fichier n’en contient donc pas.</translation>
    </message>
    <message>
        <source>There is no shape to write to %1.</source>
        <translation>Aucune forme à écrire dans %1.</translation>
    </message>
    <message>
        <source>Choose one of the shapes with --play: %1.</source>
        <translation>Choisissez une des formes avec --play&#xa0;: %1.</translation>
    </message>
    <message>
        <source>An .env file holds only points, so bends and the sustain are left out.</source>
        <translation>Un fichier .env ne contient que des points&#xa0;: les courbures et le maintien sont omis.</translation>
    </message>
    <message>
        <source>A project does not keep --play, --input or --seconds.</source>
        <translation>Un projet ne conserve pas --play, --input ni --seconds.</translation>
    </message>
    <message>
        <source>WAV sound</source>
        <translation>Son WAV</translation>
    </message>
    <message>
        <source>FLAC sound</source>
        <translation>Son FLAC</translation>
    </message>
    <message>
        <source>AIFF sound</source>
        <translation>Son AIFF</translation>
    </message>
    <message>
        <source>Ogg Vorbis sound</source>
        <translation>Son Ogg Vorbis</translation>
    </message>
    <message>
        <source>MP3 sound</source>
        <translation>Son MP3</translation>
    </message>
    <message>
        <source>MIDI file</source>
        <translation>Fichier MIDI</translation>
    </message>
    <message>
        <source>MusicXML score</source>
        <translation>Partition MusicXML</translation>
    </message>
    <message>
        <source>LilyPond score</source>
        <translation>Partition LilyPond</translation>
    </message>
    <message>
        <source>PDF score, by LilyPond</source>
        <translation>Partition PDF, par LilyPond</translation>
    </message>
    <message>
        <source>Csound piece</source>
        <translation>Pièce Csound</translation>
    </message>
    <message>
        <source>Sonic Pi loop</source>
        <translation>Boucle Sonic Pi</translation>
    </message>
    <message>
        <source>Table of notes</source>
        <translation>Tableau de notes</translation>
    </message>
    <message>
        <source>Wave shape</source>
        <translation>Forme d’onde</translation>
    </message>
    <message>
        <source>Envelope shape</source>
        <translation>Forme d’enveloppe</translation>
    </message>
    <message>
        <source>Talea project</source>
        <translation>Projet Talea</translation>
    </message>
    <message>
        <source>Cannot write %1: its extension must be one of %2.</source>
        <translation>Impossible d’écrire %1&#xa0;: son extension doit figurer parmi %2.</translation>
    </message>
    <message>
        <source>Cannot write %1: the piece itself plays that file.</source>
        <translation>Impossible d’écrire %1&#xa0;: la pièce elle-même joue ce fichier.</translation>
    </message>
    <message>
        <source>An export writes at most %1 stems, and the piece has more voices.</source>
        <translation>Un export écrit au plus %1 stems, et la pièce a davantage de voix.</translation>
    </message>
    <message>
        <source>Cannot write %1 as stems: it is not a sound file.</source>
        <translation>Impossible d’écrire %1 en stems&#xa0;: ce n’est pas un fichier son.</translation>
    </message>
    <message>
        <source>Nothing in the piece sounds, so there are no stems to write.</source>
        <translation>Rien ne sonne dans la pièce&#xa0;: il n’y a aucun stem à écrire.</translation>
    </message>
    <message>
        <source>See talea --help.</source>
        <translation>Voir talea --help.</translation>
    </message>
    <message>
        <source>Cannot make the folder %1: %2</source>
        <translation>Impossible de créer le dossier %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The audio device &apos;%1&apos; is missing or busy.</source>
        <translation>Le périphérique audio «&#xa0;%1&#xa0;» est absent ou occupé.</translation>
    </message>
    <message>
        <source>The audio driver &apos;%1&apos; has no device that can be opened.</source>
        <translation>Le pilote audio «&#xa0;%1&#xa0;» n’a aucun périphérique qui puisse être ouvert.</translation>
    </message>
    <message>
        <source>There is no audio device: JACK, PulseAudio and ALSA were tried.</source>
        <translation>Aucun périphérique audio&#xa0;: JACK, PulseAudio et ALSA ont été essayés.</translation>
    </message>
    <message>
        <source>The audio device &apos;%1&apos; would not start.</source>
        <translation>Le périphérique audio «&#xa0;%1&#xa0;» n’a pas démarré.</translation>
    </message>
    <message>
        <source>There is no MIDI: neither the ALSA sequencer nor JACK answers.</source>
        <translation>Pas de MIDI&#xa0;: ni le séquenceur ALSA ni JACK ne répondent.</translation>
    </message>
    <message>
        <source>The MIDI port &apos;%1&apos; is missing or busy.</source>
        <translation>Le port MIDI «&#xa0;%1&#xa0;» est absent ou occupé.</translation>
    </message>
    <message>
        <source>There is no port %1: ports run up to 65535.</source>
        <translation>Le port %1 n’existe pas&#xa0;: les ports vont jusqu’à 65535.</translation>
    </message>
    <message>
        <source>Cannot listen for OSC on port %1: %2.</source>
        <translation>Impossible de recevoir l’OSC sur le port %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 grew without bound or stopped being a number, and was silenced. Look for a feedback above 1 or a division by 0.</source>
        <translation>%1 a divergé ou cessé d’être un nombre, et a été coupée. Cherchez une réinjection supérieure à 1 ou une division par 0.</translation>
    </message>
    <message>
        <source>%1 cannot play, since its sound font is missing or damaged.</source>
        <translation>%1 ne peut pas jouer, car sa banque de sons est absente ou endommagée.</translation>
    </message>
    <message>
        <source>The export would start at %1 s, but the piece ends at %2 s.</source>
        <translation>L’export commencerait à %1 s, mais la pièce finit à %2 s.</translation>
    </message>
    <message>
        <source>Cannot read the sound file %1: %2.</source>
        <translation>Impossible de lire le fichier son %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>it is longer than the limit of %1 minutes</source>
        <translation>il dépasse la limite de %1 minutes</translation>
    </message>
    <message>
        <source>it holds no sound</source>
        <translation>il ne contient pas de son</translation>
    </message>
    <message>
        <source>it is damaged, or Qt Multimedia has no decoder for it</source>
        <translation>il est endommagé, ou Qt Multimedia n’a pas de décodeur pour lui</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>ce n’est pas un fichier ordinaire</translation>
    </message>
    <message>
        <source>This sound rings on past the limit of %1 hours. Give the export a length, with --seconds.</source>
        <translation>Ce son résonne au-delà de la limite de %1 heures. Donnez une durée à l’export, avec --seconds.</translation>
    </message>
    <message>
        <source>it would pass this format&apos;s limit of 4 GB. FLAC has no such limit</source>
        <translation>il dépasserait la limite de 4 Go de ce format. FLAC n’a pas cette limite</translation>
    </message>
    <message>
        <source>sound goes into .wav, .flac, .aiff, .ogg or .mp3</source>
        <translation>le son s’écrit en .wav, .flac, .aiff, .ogg ou .mp3</translation>
    </message>
    <message>
        <source>MP3 has no rate of %1 Hz. Use 44100 or 48000</source>
        <translation>MP3 n’accepte pas la fréquence de %1 Hz. Utilisez 44100 ou 48000</translation>
    </message>
    <message>
        <source>FLAC cannot hold 32-bit floats, so the file has 24 bits.</source>
        <translation>FLAC n’accepte pas les flottants 32 bits&#xa0;: le fichier est en 24 bits.</translation>
    </message>
    <message>
        <source>The sound passes full scale by %1 dB, and was clipped. Make it quieter, normalise it, or export 32-bit WAV.</source>
        <translation>Le son dépasse la pleine échelle de %1 dB et a été écrêté. Baissez-le, normalisez-le ou exportez en WAV 32 bits.</translation>
    </message>
    <message>
        <source>what was written could not be read back</source>
        <translation>les données écrites n’ont pas pu être relues</translation>
    </message>
    <message>
        <source>%1 Everything works but the sound.</source>
        <translation>%1 Tout fonctionne, sauf le son.</translation>
    </message>
    <message>
        <source>The MIDI port is connected.</source>
        <translation>Le port MIDI est connecté.</translation>
    </message>
    <message>
        <source>The MIDI port has gone. It will be connected again when it returns.</source>
        <translation>Le port MIDI a disparu. Il sera reconnecté à son retour.</translation>
    </message>
    <message>
        <source>The audio device is back.</source>
        <translation>Le périphérique audio est de retour.</translation>
    </message>
    <message>
        <source>The audio device has gone. The sound will return when it does.</source>
        <translation>Le périphérique audio a disparu. Le son reviendra avec lui.</translation>
    </message>
    <message>
        <source>The wave of every patch that is not a drawn one</source>
        <translation>L’onde de tout patch sans onde dessinée</translation>
    </message>
    <message>
        <source>instrument, start, seconds, velocity, hertz, table</source>
        <translation>instrument, début, secondes, vélocité, hertz, table</translation>
    </message>
    <message>
        <source>Notes whose patches and effects give way to a plain instrument</source>
        <translation>Notes dont les patchs et les effets sont remplacés par un instrument simple</translation>
    </message>
    <message>
        <source>This is not a Hydrogen pattern.</source>
        <translation>Ce n’est pas un motif Hydrogen.</translation>
    </message>
    <message>
        <source>A grid holds at most %1 rows.</source>
        <translation>Une grille contient au plus %1 rangées.</translation>
    </message>
    <message>
        <source>%1: hits past the end of the pattern are left out (%2 in all).</source>
        <translation>%1&#xa0;: les frappes situées après la fin du motif sont omises (%2 en tout).</translation>
    </message>
    <message>
        <source>&lt;%1&gt; must be a number from %2 to %3.</source>
        <translation>&lt;%1&gt; doit être un nombre de %2 à %3.</translation>
    </message>
    <message>
        <source>The file is damaged. %1</source>
        <translation>Le fichier est endommagé. %1</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>A MIDI file holds at most %1 voices, and the piece has %2.</source>
        <translation>Un fichier MIDI contient au plus %1 voix, et la pièce en a %2.</translation>
    </message>
    <message>
        <source>Notes outside MIDI&apos;s range, moved by octaves</source>
        <translation>Notes hors de l’étendue MIDI, octaviées</translation>
    </message>
    <message>
        <source>it is cut off</source>
        <translation>il est tronqué</translation>
    </message>
    <message>
        <source>a track is damaged</source>
        <translation>une piste est endommagée</translation>
    </message>
    <message>
        <source>it is not a MIDI file</source>
        <translation>ce n’est pas un fichier MIDI</translation>
    </message>
    <message>
        <source>its header is damaged</source>
        <translation>son en-tête est endommagé</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB</source>
        <translation>il dépasse la limite de %1 Mo</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Impossible de lire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>A score holds at most %1 bars, counted over all its parts. This one has %2 parts of %3 bars.</source>
        <translation>Une partition contient au plus %1 mesures, toutes parties confondues. Celle-ci a %2 parties de %3 mesures.</translation>
    </message>
    <message>
        <source>A score holds at most %1 bars, and this note ends after them.</source>
        <translation>Une partition contient au plus %1 mesures, et cette note finit au-delà.</translation>
    </message>
    <message>
        <source>Notes whose starts are rounded to a rhythm that can be read</source>
        <translation>Notes dont le début est arrondi à un rythme lisible</translation>
    </message>
    <message>
        <source>Notes whose lengths are rounded</source>
        <translation>Notes dont la durée est arrondie</translation>
    </message>
    <message>
        <source>Notes cut short, since a staff holds %1 voices</source>
        <translation>Notes écourtées, car une portée contient %1 voix</translation>
    </message>
    <message>
        <source>Pitches rounded to a quarter tone</source>
        <translation>Hauteurs arrondies au quart de ton</translation>
    </message>
    <message>
        <source>Pitches beyond any staff, moved by octaves</source>
        <translation>Hauteurs hors de toute portée, octaviées</translation>
    </message>
    <message>
        <source>Hits with no General MIDI drum, written as wood blocks and other small percussion</source>
        <translation>Frappes sans percussion General MIDI, notées en wood-blocks et autres petites percussions</translation>
    </message>
    <message>
        <source>Notes in a tempo of their own, written on their own beats</source>
        <translation>Notes ayant leur propre tempo, notées sur leurs propres temps</translation>
    </message>
    <message>
        <source>A score holds at most %1 notes, and the piece has %2.</source>
        <translation>Une partition contient au plus %1 notes, et la pièce en a %2.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 de plus</translation>
    </message>
    <message>
        <source>%1: %2 in bar %3.</source>
        <translation>%1&#xa0;: %2 à la mesure %3.</translation>
    </message>
    <message>
        <source>%1: %2 in bars %3.</source>
        <translation>%1&#xa0;: %2 aux mesures %3.</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>Voice %1</source>
        <translation>Voix %1</translation>
    </message>
    <message>
        <source>%1, voice %2</source>
        <translation>%1, voix %2</translation>
    </message>
    <message>
        <source>A program&apos;s number</source>
        <translation>Un numéro de programme</translation>
    </message>
    <message>
        <source>Cannot read this. Expected P(hz,ticks), S(ticks), I=n, W=n, V1, V2 or $; or, after I=3, program,ticks.</source>
        <translation>Illisible. Attendu&#xa0;: P(hz,ticks), S(ticks), I=n, W=n, V1, V2 ou $&#xa0;; ou, après I=3, programme,ticks.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &apos;%4&apos;.</source>
        <translation>%1 doit être un entier de %2 à %3, et non «&#xa0;%4&#xa0;».</translation>
    </message>
    <message>
        <source>The method must be 1, 3, 4, 5 or 6, not &apos;%1&apos;.</source>
        <translation>La méthode doit être 1, 3, 4, 5 ou 6, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A wave&apos;s number</source>
        <translation>Un numéro d’onde</translation>
    </message>
    <message>
        <source>A row</source>
        <translation>Une ligne</translation>
    </message>
    <message>
        <source>A column</source>
        <translation>Une colonne</translation>
    </message>
    <message>
        <source>A weight</source>
        <translation>Un poids</translation>
    </message>
    <message>
        <source>A control&apos;s number</source>
        <translation>Un numéro de contrôle</translation>
    </message>
    <message>
        <source>A control</source>
        <translation>Un contrôle</translation>
    </message>
    <message>
        <source>After I=3, an event is program,ticks.</source>
        <translation>Après I=3, un événement s’écrit programme,ticks.</translation>
    </message>
    <message>
        <source>A frequency must be from 1 to %1 Hz, not &apos;%2&apos;.</source>
        <translation>Une fréquence doit aller de 1 à %1 Hz, et non valoir «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>A duration</source>
        <translation>Une durée</translation>
    </message>
    <message>
        <source>%1:%2: what follows the closing $ is ignored.</source>
        <translation>%1:%2: ce qui suit le $ final est ignoré.</translation>
    </message>
    <message>
        <source>The file ends before %1.</source>
        <translation>Le fichier se termine avant %1.</translation>
    </message>
    <message>
        <source>Expected %1, a whole number from %2 to %3, and found &apos;%4&apos;.</source>
        <translation>Attendu&#xa0;: %1, un entier de %2 à %3. Trouvé&#xa0;: «&#xa0;%4&#xa0;».</translation>
    </message>
    <message>
        <source>the number of notes</source>
        <translation>le nombre de notes</translation>
    </message>
    <message>
        <source>note %1 of %2</source>
        <translation>la note %1 sur %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither cents with a point, like 701.955, nor a ratio, like 3/2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une valeur en cents avec un point, comme 701.955, ni un rapport, comme 3/2.</translation>
    </message>
    <message>
        <source>the size of the map</source>
        <translation>la taille de la table</translation>
    </message>
    <message>
        <source>the first key</source>
        <translation>la première touche</translation>
    </message>
    <message>
        <source>the last key</source>
        <translation>la dernière touche</translation>
    </message>
    <message>
        <source>the middle key</source>
        <translation>la touche centrale</translation>
    </message>
    <message>
        <source>the reference key</source>
        <translation>la touche de référence</translation>
    </message>
    <message>
        <source>the reference frequency</source>
        <translation>la fréquence de référence</translation>
    </message>
    <message>
        <source>Expected a frequency in hertz, like 440.0, and found &apos;%1&apos;.</source>
        <translation>Attendu&#xa0;: une fréquence en hertz, comme 440.0. Trouvé&#xa0;: «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>the degree of the octave</source>
        <translation>le degré de l’octave</translation>
    </message>
    <message>
        <source>a degree or x</source>
        <translation>un degré ou x</translation>
    </message>
    <message>
        <source>Title: %1</source>
        <translation>Titre&#xa0;: %1</translation>
    </message>
    <message>
        <source>Hits played as :elec_blip, since Sonic Pi has no sample like them</source>
        <translation>Frappes jouées avec :elec_blip, faute d’échantillon semblable dans Sonic Pi</translation>
    </message>
    <message>
        <source>Notes played on Sonic Pi&apos;s current synth in place of their patches</source>
        <translation>Notes jouées sur le synthé courant de Sonic Pi au lieu de leurs patchs</translation>
    </message>
    <message>
        <source>A &apos;)&apos; is missing in this string.</source>
        <translation>Il manque une «&#xa0;)&#xa0;» dans cette chaîne.</translation>
    </message>
    <message>
        <source>A &apos;(&apos; is missing in this string.</source>
        <translation>Il manque une «&#xa0;(&#xa0;» dans cette chaîne.</translation>
    </message>
    <message>
        <source>A rule&apos;s left side needs a name.</source>
        <translation>Le membre gauche d’une règle demande un nom.</translation>
    </message>
    <message>
        <source>This left side passes the limit of %1 gaps.</source>
        <translation>Ce membre gauche dépasse la limite de %1 jokers.</translation>
    </message>
    <message>
        <source>An alternative has as many gaps as the left side, or none; this has %1, and the left side %2.</source>
        <translation>Une variante a autant de jokers que le membre gauche, ou aucun&#xa0;; celle-ci en a %1, et le membre gauche %2.</translation>
    </message>
    <message>
        <source>the rule for &apos;%1&apos;</source>
        <translation>la règle de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>In a left side, the number of a @T must be a constant.</source>
        <translation>Dans un membre gauche, le nombre d’un @T doit être une constante.</translation>
    </message>
    <message>
        <source>A count cannot be negative, but this is %1.</source>
        <translation>Un nombre de répétitions ne peut pas être négatif, or celui-ci vaut %1.</translation>
    </message>
    <message>
        <source>The matrix should have %1 rows, but has %2.</source>
        <translation>La matrice devrait avoir %1 lignes, mais en a %2.</translation>
    </message>
    <message>
        <source>The initial row must be from 1 to %1, not %2.</source>
        <translation>La ligne initiale doit aller de 1 à %1, et non valoir %2.</translation>
    </message>
    <message>
        <source>Each row needs %1 whole weights, one for each row; this has %2.</source>
        <translation>Chaque ligne demande %1 poids entiers, un par ligne&#xa0;; celle-ci en a %2.</translation>
    </message>
    <message>
        <source>A weight cannot be negative, but this is %1.</source>
        <translation>Un poids ne peut pas être négatif, or celui-ci vaut %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; gives the right side itself, so no alternatives can follow it.</source>
        <translation>«&#xa0;%1&#xa0;» fournit le membre droit lui-même&#xa0;: aucune variante ne peut suivre.</translation>
    </message>
    <message>
        <source>A grammar needs a rule, such as [ START -&gt; c4, e4 ].</source>
        <translation>Une grammaire demande une règle, comme [ START -&gt; c4, e4 ].</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has a %MAP.</source>
        <translation>«&#xa0;%1&#xa0;» a déjà un %MAP.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already in a set; a morpheme has one place at most.</source>
        <translation>«&#xa0;%1&#xa0;» est déjà dans un ensemble&#xa0;; un morphème a au plus une place.</translation>
    </message>
    <message>
        <source>There are too many errors to read on: the limit is %1.</source>
        <translation>Trop d’erreurs pour continuer la lecture&#xa0;: la limite est de %1.</translation>
    </message>
    <message>
        <source>RANDOM&apos;s lower end, %1, is above its upper end, %2.</source>
        <translation>La borne inférieure de RANDOM, %1, dépasse sa borne supérieure, %2.</translation>
    </message>
    <message>
        <source>An integer has no negative power; write the base as a real number, such as 2.0.</source>
        <translation>Un entier n’a pas de puissance négative&#xa0;; écrivez la base comme un réel, par exemple 2.0.</translation>
    </message>
    <message>
        <source>Only a number can be negated, and this is %1.</source>
        <translation>Seul un nombre a un opposé, or ceci est %1.</translation>
    </message>
    <message>
        <source>Expected %1, but this is %2.</source>
        <translation>Attendu&#xa0;: %1. Trouvé&#xa0;: %2.</translation>
    </message>
    <message>
        <source>ROUND makes an integer of it.</source>
        <translation>ROUND en fait un entier.</translation>
    </message>
    <message>
        <source>This operator cannot join %1 and %2.</source>
        <translation>Cet opérateur ne peut pas combiner %1 et %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a routine, and gives no value.</source>
        <translation>«&#xa0;%1&#xa0;» est une routine et ne donne pas de valeur.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an array or a function.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni un tableau ni une fonction.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an array, and needs an index.</source>
        <translation>«&#xa0;%1&#xa0;» est un tableau et demande un indice.</translation>
    </message>
    <message>
        <source>The array &apos;%1&apos; needs %2 indices, not %3.</source>
        <translation>Le tableau «&#xa0;%1&#xa0;» demande %2 indices, et non %3.</translation>
    </message>
    <message>
        <source>The index %1 is outside the bounds of the array &apos;%2&apos;, which are %3 to %4.</source>
        <translation>L’indice %1 sort des bornes du tableau «&#xa0;%2&#xa0;», qui vont de %3 à %4.</translation>
    </message>
    <message>
        <source>The number of arguments is wrong: &apos;%1&apos; takes %2, not %3.</source>
        <translation>Nombre d’arguments incorrect&#xa0;: «&#xa0;%1&#xa0;» en prend %2, et non %3.</translation>
    </message>
    <message>
        <source>The parameter &apos;%1&apos; is passed by name: it needs a variable whose type is %2.</source>
        <translation>Le paramètre «&#xa0;%1&#xa0;» est passé par nom&#xa0;: il demande une variable contenant %2.</translation>
    </message>
    <message>
        <source>The parameter &apos;%1&apos; needs the name of an array whose type is %2.</source>
        <translation>Le paramètre «&#xa0;%1&#xa0;» demande le nom d’un tableau dont chaque élément est %2.</translation>
    </message>
    <message>
        <source>The number of arguments is wrong: write %1.</source>
        <translation>Nombre d’arguments incorrect&#xa0;: écrivez %1.</translation>
    </message>
    <message>
        <source>%1 cannot take %2 here.</source>
        <translation>%1 n’accepte pas %2 ici.</translation>
    </message>
    <message>
        <source>This must be a constant: numbers and %CONSTANT names, with no variable.</source>
        <translation>Il faut ici une constante&#xa0;: des nombres et des noms %CONSTANT, sans variable.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a variable. A function gives its value with %RESULT.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une variable. Une fonction donne sa valeur avec %RESULT.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a constant, and cannot be changed.</source>
        <translation>«&#xa0;%1&#xa0;» est une constante et ne peut pas être modifiée.</translation>
    </message>
    <message>
        <source>Only a declared array takes a list of values, and &apos;%1&apos; is none.</source>
        <translation>Seul un tableau déclaré accepte une liste de valeurs, et «&#xa0;%1&#xa0;» n’en est pas un.</translation>
    </message>
    <message>
        <source>%1 to %2 is outside the bounds of the array &apos;%3&apos;, which are %4 to %5.</source>
        <translation>La plage de %1 à %2 sort des bornes du tableau «&#xa0;%3&#xa0;», qui vont de %4 à %5.</translation>
    </message>
    <message>
        <source>There are more values than the bounds hold: they have room for %1.</source>
        <translation>Trop de valeurs pour ces bornes&#xa0;: elles en admettent %1.</translation>
    </message>
    <message>
        <source>The list gives %1 of the %2 values that the bounds hold.</source>
        <translation>La liste donne %1 des %2 valeurs prévues par les bornes.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a function: its result must be used.</source>
        <translation>«&#xa0;%1&#xa0;» est une fonction&#xa0;: son résultat doit être utilisé.</translation>
    </message>
    <message>
        <source>Expected &apos;=&apos; and a value after &apos;%1&apos;.</source>
        <translation>Attendu&#xa0;: «&#xa0;=&#xa0;» et une valeur après «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The label &apos;%1&apos; is already in this routine.</source>
        <translation>L’étiquette «&#xa0;%1&#xa0;» existe déjà dans cette routine.</translation>
    </message>
    <message>
        <source>%FOR counts with an integer or a real variable.</source>
        <translation>%FOR compte avec une variable entière ou réelle.</translation>
    </message>
    <message>
        <source>Nothing leaves this %CYCLE: it has no %EXIT, %UNTIL or jump.</source>
        <translation>Rien ne sort de ce %CYCLE&#xa0;: il n’a ni %EXIT, ni %UNTIL, ni saut.</translation>
    </message>
    <message>
        <source>This %EXIT is in no %CYCLE.</source>
        <translation>Ce %EXIT n’est dans aucun %CYCLE.</translation>
    </message>
    <message>
        <source>A function cannot %RETURN: it ends with %RESULT = value.</source>
        <translation>Une fonction n’admet pas %RETURN&#xa0;: elle se termine par %RESULT = valeur.</translation>
    </message>
    <message>
        <source>Only a function has a %RESULT; a routine ends with %RETURN.</source>
        <translation>Seule une fonction a un %RESULT&#xa0;; une routine se termine par %RETURN.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already defined.</source>
        <translation>«&#xa0;%1&#xa0;» est déjà défini.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already declared.</source>
        <translation>«&#xa0;%1&#xa0;» est déjà déclaré.</translation>
    </message>
    <message>
        <source>the declarations</source>
        <translation>les déclarations</translation>
    </message>
    <message>
        <source>&apos;%1&apos; depends on itself.</source>
        <translation>«&#xa0;%1&#xa0;» dépend de lui-même.</translation>
    </message>
    <message>
        <source>Constants depend on later ones past the limit of %1 levels.</source>
        <translation>Des constantes dépendent des suivantes au-delà de la limite de %1 niveaux.</translation>
    </message>
    <message>
        <source>With &apos;%1&apos;, the arrays pass the limit of %2 values.</source>
        <translation>Avec «&#xa0;%1&#xa0;», les tableaux dépassent la limite de %2 valeurs.</translation>
    </message>
    <message>
        <source>The lower bound, %1, is above the upper bound, %2.</source>
        <translation>La borne inférieure, %1, dépasse la borne supérieure, %2.</translation>
    </message>
    <message>
        <source>These bounds pass the limit of %1 values.</source>
        <translation>Ces bornes dépassent la limite de %1 valeurs.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared here, but never defined.</source>
        <translation>«&#xa0;%1&#xa0;» est déclaré ici, mais jamais défini.</translation>
    </message>
    <message>
        <source>The kind or the parameters of &apos;%1&apos; differ from those of its specification.</source>
        <translation>La nature ou les paramètres de «&#xa0;%1&#xa0;» diffèrent de sa spécification.</translation>
    </message>
    <message>
        <source>%RESULT is missing in the function &apos;%1&apos;.</source>
        <translation>Il manque %RESULT dans la fonction «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The label &apos;%1&apos; is missing in this routine.</source>
        <translation>Il manque l’étiquette «&#xa0;%1&#xa0;» dans cette routine.</translation>
    </message>
    <message>
        <source>A selector must give an integer or a string, but &apos;%1&apos; gives %2.</source>
        <translation>Un sélecteur doit donner un entier ou une chaîne, mais «&#xa0;%1&#xa0;» donne %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas déclaré.</translation>
    </message>
    <message>
        <source>The function &apos;%1&apos; reached its %END with no %RESULT.</source>
        <translation>La fonction «&#xa0;%1&#xa0;» a atteint son %END sans %RESULT.</translation>
    </message>
    <message>
        <source>Calls are nested past the limit of %1 levels. Does the recursion ever end?</source>
        <translation>Les appels imbriqués dépassent la limite de %1 niveaux. La récursion a-t-elle une fin&#xa0;?</translation>
    </message>
    <message>
        <source>The variables of these calls pass the limit of %1 values.</source>
        <translation>Les variables de ces appels dépassent la limite de %1 valeurs.</translation>
    </message>
    <message>
        <source>The step of a %FOR cannot be 0.</source>
        <translation>Le pas d’un %FOR ne peut pas être 0.</translation>
    </message>
    <message>
        <source>This call ran past the limit of %1 steps. Does the loop ever end?</source>
        <translation>Cet appel a dépassé la limite de %1 pas. La boucle a-t-elle une fin&#xa0;?</translation>
    </message>
    <message>
        <source>The routines together ran past the limit of %1 steps.</source>
        <translation>Les routines ont dépassé, au total, la limite de %1 pas.</translation>
    </message>
    <message>
        <source>in %1, line %2</source>
        <translation>dans %1, ligne %2</translation>
    </message>
    <message>
        <source>… %1 more calls …</source>
        <translation>… %1 autres appels …</translation>
    </message>
    <message>
        <source>Division by zero.</source>
        <translation>Division par zéro.</translation>
    </message>
    <message>
        <source>A shift must be by 0 to 63 places, not %1.</source>
        <translation>Un décalage doit être de 0 à 63 positions, et non de %1.</translation>
    </message>
    <message>
        <source>an integer</source>
        <translation>un entier</translation>
    </message>
    <message>
        <source>a real number</source>
        <translation>un réel</translation>
    </message>
    <message>
        <source>a string</source>
        <translation>une chaîne</translation>
    </message>
    <message>
        <source>a comparison</source>
        <translation>une comparaison</translation>
    </message>
    <message>
        <source>Overflow: the result does not fit in a 64-bit integer.</source>
        <translation>Dépassement&#xa0;: le résultat ne tient pas dans un entier de 64 bits.</translation>
    </message>
    <message>
        <source>The result is not a real number.</source>
        <translation>Le résultat n’est pas un nombre réel.</translation>
    </message>
    <message>
        <source>Overflow: the result is too large for a real number.</source>
        <translation>Dépassement&#xa0;: le résultat est trop grand pour un réel.</translation>
    </message>
    <message>
        <source>metaproduction, line %1: %2 -&gt; %3</source>
        <translation>métaproduction, ligne %1&#xa0;: %2 -&gt; %3</translation>
    </message>
    <message>
        <source>cycle %1, line %2: %3 -&gt; %4</source>
        <translation>cycle %1, ligne %2&#xa0;: %3 -&gt; %4</translation>
    </message>
    <message>
        <source>in the string %1</source>
        <translation>dans la chaîne %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no meaning: no rule rewrote it, no mapping has it, and it is not a built-in word.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de sens&#xa0;: aucune règle ne l’a réécrit, aucune correspondance ne le contient, et ce n’est pas un mot intégré.</translation>
    </message>
    <message>
        <source>A number of beats cannot be negative, but this is %1.</source>
        <translation>Un nombre de temps ne peut pas être négatif, or celui-ci vaut %1.</translation>
    </message>
    <message>
        <source>%1 needs a value from %2 to %3, not %4.</source>
        <translation>%1 demande une valeur de %2 à %3, et non %4.</translation>
    </message>
    <message>
        <source>The names of shapes, or of a voice&apos;s settings, pass the limit of %1.</source>
        <translation>Les noms de formes, ou de réglages d’une voix, dépassent la limite de %1.</translation>
    </message>
    <message>
        <source>map %1</source>
        <translation>traduction de %1</translation>
    </message>
    <message>
        <source>A frequency must be above 0, but this is %1.</source>
        <translation>Une fréquence doit être supérieure à 0, or celle-ci vaut %1.</translation>
    </message>
    <message>
        <source>The mapping&apos;s text grew past the limit of %1 bytes.</source>
        <translation>Le texte de la correspondance a dépassé la limite de %1 octets.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a pattern, or a score definition without parameters.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni un motif ni une définition de partition sans paramètres.</translation>
    </message>
    <message>
        <source>The piece grew past the limit of %1 notes.</source>
        <translation>La pièce a dépassé la limite de %1 notes.</translation>
    </message>
    <message>
        <source>A shape needs a name.</source>
        <translation>Une forme demande un nom.</translation>
    </message>
    <message>
        <source>%POINT needs a %SHAPE before it.</source>
        <translation>%POINT doit être précédé d’un %SHAPE.</translation>
    </message>
    <message>
        <source>The shapes and settings of the notes pass the limit of %1 entries.</source>
        <translation>Les formes et les réglages des notes dépassent la limite de %1 entrées.</translation>
    </message>
    <message>
        <source>&apos;(&apos; is missing after %1.</source>
        <translation>Il manque «&#xa0;(&#xa0;» après %1.</translation>
    </message>
    <message>
        <source>A &apos;)&apos; is missing for this group.</source>
        <translation>Il manque une «&#xa0;)&#xa0;» à ce groupe.</translation>
    </message>
    <message>
        <source>A &apos;(&apos; is missing for this &apos;)&apos;.</source>
        <translation>Il manque une «&#xa0;(&#xa0;» pour cette «&#xa0;)&#xa0;».</translation>
    </message>
    <message>
        <source>@M merges two or more strings: @M (q, e) (c4, d4).</source>
        <translation>@M fusionne au moins deux chaînes&#xa0;: @M (q, e) (c4, d4).</translation>
    </message>
    <message>
        <source>The transformations move &apos;%1&apos; outside the range of pitches, c0 to b9.</source>
        <translation>Les transformations font sortir «&#xa0;%1&#xa0;» de l’étendue des hauteurs, de c0 à b9.</translation>
    </message>
    <message>
        <source>Merging ran past its limit of %1 tokens moved.</source>
        <translation>La fusion a dépassé sa limite de %1 symboles déplacés.</translation>
    </message>
    <message>
        <source>The strings of a @M must be equally long, but one has %1 items and another %2.</source>
        <translation>Les chaînes d’un @M doivent être de même longueur, mais l’une a %1 éléments et une autre %2.</translation>
    </message>
    <message>
        <source>after %1: %2</source>
        <translation>après %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>This rule is never reached: nothing leads from the start string to &apos;%1&apos;.</source>
        <translation>Cette règle n’est jamais atteinte&#xa0;: rien ne mène de la chaîne de départ à «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Overflow: the weights of this row do not fit in a 64-bit integer.</source>
        <translation>Dépassement&#xa0;: les poids de cette ligne ne tiennent pas dans un entier de 64 bits.</translation>
    </message>
    <message>
        <source>Row %1 of the matrix leads nowhere: all of its weights are 0.</source>
        <translation>La ligne %1 de la matrice ne mène nulle part&#xa0;: tous ses poids sont nuls.</translation>
    </message>
    <message>
        <source>The function chose %1, but the alternatives of the rule for &apos;%2&apos; are 1 to %3.</source>
        <translation>La fonction a choisi %1, mais les variantes de la règle de «&#xa0;%2&#xa0;» vont de 1 à %3.</translation>
    </message>
    <message>
        <source>It comes from the start string.</source>
        <translation>Il provient de la chaîne de départ.</translation>
    </message>
    <message>
        <source>It comes from the rule for &apos;%1&apos;, on line %2.</source>
        <translation>Il provient de la règle de «&#xa0;%1&#xa0;», ligne %2.</translation>
    </message>
    <message>
        <source>A start string cannot hold a gap.</source>
        <translation>Une chaîne de départ ne peut pas contenir de joker.</translation>
    </message>
    <message>
        <source>The string grew past the limit of %1 tokens.</source>
        <translation>La chaîne a dépassé la limite de %1 symboles.</translation>
    </message>
    <message>
        <source>A count of %1 is past the limit of %2 tokens.</source>
        <translation>%1 répétitions dépassent la limite de %2 symboles.</translation>
    </message>
    <message>
        <source>The string grew past the limit of %1 tokens. Does the rule for &apos;%2&apos; ever stop? MAXCYCLES can end it.</source>
        <translation>La chaîne a dépassé la limite de %1 symboles. La règle de «&#xa0;%2&#xa0;» a-t-elle une fin&#xa0;? MAXCYCLES peut l’arrêter.</translation>
    </message>
    <message>
        <source>The function gave: %1</source>
        <translation>La fonction a donné&#xa0;: %1</translation>
    </message>
    <message>
        <source>A derivation with locks or rolls is limited to %1 choices and %2 tokens.</source>
        <translation>Une dérivation avec verrous ou relances est limitée à %1 choix et %2 symboles.</translation>
    </message>
    <message>
        <source>Rewriting ran past its limit of %1 steps. Does the rule for &apos;%2&apos; ever stop? MAXCYCLES can end it.</source>
        <translation>La réécriture a dépassé sa limite de %1 pas. La règle de «&#xa0;%2&#xa0;» a-t-elle une fin&#xa0;? MAXCYCLES peut l’arrêter.</translation>
    </message>
    <message>
        <source>Rewriting ran past its limit of %1 tokens searched. Does the rule for &apos;%2&apos; ever stop? MAXCYCLES can end it.</source>
        <translation>La réécriture a dépassé sa limite de %1 symboles examinés. La règle de «&#xa0;%2&#xa0;» a-t-elle une fin&#xa0;? MAXCYCLES peut l’arrêter.</translation>
    </message>
    <message>
        <source>A metaproduction left this rule&apos;s left side empty.</source>
        <translation>Une métaproduction a vidé le membre gauche de cette règle.</translation>
    </message>
    <message>
        <source>With the results of the metaproductions, the rules pass the limit of %1 tokens.</source>
        <translation>Avec les résultats des métaproductions, les règles dépassent la limite de %1 symboles.</translation>
    </message>
    <message>
        <source>(nothing)</source>
        <translation>(rien)</translation>
    </message>
    <message>
        <source>%1 of %2, serially</source>
        <translation>%1 sur %2, en série</translation>
    </message>
    <message>
        <source>row %1 of %2, by matrix</source>
        <translation>ligne %1 sur %2, par matrice</translation>
    </message>
    <message>
        <source>%1 of %2, by function</source>
        <translation>%1 sur %2, par fonction</translation>
    </message>
    <message>
        <source>%1 of %2, at random</source>
        <translation>%1 sur %2, au hasard</translation>
    </message>
    <message>
        <source>transposed by %1</source>
        <translation>transposé de %1</translation>
    </message>
    <message>
        <source>inverted</source>
        <translation>renversé</translation>
    </message>
    <message>
        <source>reversed</source>
        <translation>rétrogradé</translation>
    </message>
    <message>
        <source>merged</source>
        <translation>fusionné</translation>
    </message>
    <message>
        <source>… %1 more …</source>
        <translation>… %1 de plus …</translation>
    </message>
    <message>
        <source>chosen once for all</source>
        <translation>choisi une fois pour toutes</translation>
    </message>
    <message>
        <source>written by a function</source>
        <translation>écrit par une fonction</translation>
    </message>
    <message>
        <source>as written</source>
        <translation>tel qu’écrit</translation>
    </message>
    <message>
        <source>just before it</source>
        <translation>juste avant</translation>
    </message>
    <message>
        <source>mapped</source>
        <translation>traduit</translation>
    </message>
    <message>
        <source>Expected a number, a name or &apos;(&apos;, but found %1.</source>
        <translation>Attendu&#xa0;: un nombre, un nom ou «&#xa0;(&#xa0;». Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This number does not fit in 64 bits.</source>
        <translation>Ce nombre ne tient pas sur 64 bits.</translation>
    </message>
    <message>
        <source>This text has no closing quote.</source>
        <translation>Ce texte n’a pas de guillemet fermant.</translation>
    </message>
    <message>
        <source>Expected a name, but found %1.</source>
        <translation>Attendu&#xa0;: un nom. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>An array&apos;s bounds are written as (low:high).</source>
        <translation>Les bornes d’un tableau s’écrivent (min:max).</translation>
    </message>
    <message>
        <source>An array has one or two dimensions.</source>
        <translation>Un tableau a une ou deux dimensions.</translation>
    </message>
    <message>
        <source>Expected &apos;(&apos;, but found %1.</source>
        <translation>Attendu&#xa0;: «&#xa0;(&#xa0;». Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Parentheses are nested past the limit of %1 levels.</source>
        <translation>Les parenthèses imbriquées dépassent la limite de %1 niveaux.</translation>
    </message>
    <message>
        <source>This &apos;(&apos; is not closed: expected &apos;)&apos;, but found %1.</source>
        <translation>Cette «&#xa0;(&#xa0;» n’est pas fermée. Attendu&#xa0;: «&#xa0;)&#xa0;». Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%END is missing after &apos;%1&apos;.</source>
        <translation>Il manque %END après «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A statement cannot begin with %1.</source>
        <translation>Une instruction ne peut pas commencer par %1.</translation>
    </message>
    <message>
        <source>Blocks are nested past the limit of %1 levels.</source>
        <translation>Les blocs imbriqués dépassent la limite de %1 niveaux.</translation>
    </message>
    <message>
        <source>%THEN is missing after the condition: found %1.</source>
        <translation>Il manque %THEN après la condition. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This %IF already has an %ELSE.</source>
        <translation>Ce %IF a déjà un %ELSE.</translation>
    </message>
    <message>
        <source>%FINISH is missing for this %IF.</source>
        <translation>Il manque %FINISH à ce %IF.</translation>
    </message>
    <message>
        <source>%FOR takes three values: %FOR i = first, step, last.</source>
        <translation>%FOR prend trois valeurs&#xa0;: %FOR i = début, pas, fin.</translation>
    </message>
    <message>
        <source>%CYCLE is missing: found %1.</source>
        <translation>Il manque %CYCLE. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%REPEAT is missing for this %CYCLE.</source>
        <translation>Il manque %REPEAT à ce %CYCLE.</translation>
    </message>
    <message>
        <source>%OUTPUT takes SPACE, SPACES (n), NEWLINE, NEWLINES (n) or a number in parentheses.</source>
        <translation>%OUTPUT accepte SPACE, SPACES (n), NEWLINE, NEWLINES (n) ou un nombre entre parenthèses.</translation>
    </message>
    <message>
        <source>Expected a rule such as [ A -&gt; c4, d4 ], a declaration or a routine, but found %1.</source>
        <translation>Attendu&#xa0;: une règle comme [ A -&gt; c4, d4 ], une déclaration ou une routine. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Expected a %MAP, a %MORPHEMESET, a declaration or a routine, but found %1.</source>
        <translation>Attendu&#xa0;: un %MAP, un %MORPHEMESET, une déclaration ou une routine. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A mapping has no rules, and its sets belong between %MORPHEMESET and %END.</source>
        <translation>Une correspondance n’a pas de règles, et ses ensembles se placent entre %MORPHEMESET et %END.</translation>
    </message>
    <message>
        <source>%END is missing after these morpheme sets.</source>
        <translation>Il manque %END après ces ensembles de morphèmes.</translation>
    </message>
    <message>
        <source>Expected a set such as [ one, two ], or %END, but found %1.</source>
        <translation>Attendu&#xa0;: un ensemble comme [ un, deux ], ou %END. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This set is not closed: its &apos;]&apos; is missing.</source>
        <translation>Cet ensemble n’est pas fermé&#xa0;: il manque son «&#xa0;]&#xa0;».</translation>
    </message>
    <message>
        <source>A set holds only names, but has %1.</source>
        <translation>Un ensemble ne contient que des noms, or celui-ci contient %1.</translation>
    </message>
    <message>
        <source>%1 belongs in a mapping, not in a grammar.</source>
        <translation>%1 se place dans une correspondance, pas dans une grammaire.</translation>
    </message>
    <message>
        <source>Expected the name of a morpheme after %MAP.</source>
        <translation>Attendu&#xa0;: un nom de morphème après %MAP.</translation>
    </message>
    <message>
        <source>A parameter needs a type, such as %INTEGER, %REAL, %INTEGERNAME or %ARRAYNAME.</source>
        <translation>Un paramètre demande un type, comme %INTEGER, %REAL, %INTEGERNAME ou %ARRAYNAME.</translation>
    </message>
    <message>
        <source>Expected a number of parameters, from 1 to %1.</source>
        <translation>Attendu&#xa0;: un nombre de paramètres, de 1 à %1.</translation>
    </message>
    <message>
        <source>Only a parameter can be passed by name.</source>
        <translation>Seul un paramètre peut être passé par nom.</translation>
    </message>
    <message>
        <source>The constant &apos;%1&apos; needs a value.</source>
        <translation>La constante «&#xa0;%1&#xa0;» demande une valeur.</translation>
    </message>
    <message>
        <source>Expected &apos;%1&apos;, but found %2.</source>
        <translation>Attendu&#xa0;: «&#xa0;%1&#xa0;». Trouvé&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This &apos;)&apos; closes nothing.</source>
        <translation>Cette «&#xa0;)&#xa0;» ne ferme rien.</translation>
    </message>
    <message>
        <source>Expected the end of the statement, but found %1.</source>
        <translation>Attendu&#xa0;: la fin de l’instruction. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This %1 belongs to no %IF.</source>
        <translation>Ce %1 n’appartient à aucun %IF.</translation>
    </message>
    <message>
        <source>This %REPEAT has no %CYCLE.</source>
        <translation>Ce %REPEAT n’a pas de %CYCLE.</translation>
    </message>
    <message>
        <source>This %END closes nothing.</source>
        <translation>Ce %END ne ferme rien.</translation>
    </message>
    <message>
        <source>%1 is not a keyword.</source>
        <translation>%1 n’est pas un mot-clé.</translation>
    </message>
    <message>
        <source>%1 cannot begin a statement.</source>
        <translation>%1 ne peut pas commencer une instruction.</translation>
    </message>
    <message>
        <source>%1 belongs inside a routine.</source>
        <translation>%1 se place dans une routine.</translation>
    </message>
    <message>
        <source>%1 belongs in a grammar, not in a mapping.</source>
        <translation>%1 se place dans une grammaire, pas dans une correspondance.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a transformation. There are @T, @I, @B and @M.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une transformation. Il existe @T, @I, @B et @M.</translation>
    </message>
    <message>
        <source>Only @T takes a number.</source>
        <translation>Seul @T prend un nombre.</translation>
    </message>
    <message>
        <source>Expected a row of the matrix, such as (c4 . 1 . 2), but found %1.</source>
        <translation>Attendu&#xa0;: une ligne de matrice, comme (c4 . 1 . 2). Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This row of the matrix has no weights: write (c4 . 1 . 2).</source>
        <translation>Cette ligne de la matrice n’a pas de poids&#xa0;: écrivez (c4 . 1 . 2).</translation>
    </message>
    <message>
        <source>A comment cannot stand inside a rule, and the selector &apos;!&apos; belongs directly after the arrow or the count.</source>
        <translation>Une règle ne peut pas contenir de commentaire, et le sélecteur «&#xa0;!&#xa0;» se place juste après la flèche ou le nombre de répétitions.</translation>
    </message>
    <message>
        <source>A count belongs directly after the arrow, and a name cannot hold &apos;#&apos;: C sharp is cs4.</source>
        <translation>Le nombre de répétitions se place juste après la flèche, et un nom ne peut pas contenir «&#xa0;#&#xa0;»&#xa0;: do dièse s’écrit cs4.</translation>
    </message>
    <message>
        <source>This rule is not closed: its &apos;%1&apos; is missing.</source>
        <translation>Cette règle n’est pas fermée&#xa0;: il manque son «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Expected &apos;-&gt;&apos; after the rule&apos;s left side, but found %1.</source>
        <translation>Attendu&#xa0;: «&#xa0;-&gt;&#xa0;» après le membre gauche de la règle. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A string cannot hold %1.</source>
        <translation>Une chaîne ne peut pas contenir %1.</translation>
    </message>
    <message>
        <source>the end of the text</source>
        <translation>la fin du texte</translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation>la fin de la ligne</translation>
    </message>
    <message>
        <source>a control character</source>
        <translation>un caractère de contrôle</translation>
    </message>
    <message>
        <source>Write &apos;v1 is 5&apos;, &apos;v1 = v1 + c1&apos; or &apos;out = v1&apos;.</source>
        <translation>Écrivez «&#xa0;v1 is 5&#xa0;», «&#xa0;v1 = v1 + c1&#xa0;» ou «&#xa0;out = v1&#xa0;».</translation>
    </message>
    <message>
        <source>A program is limited to %1 instructions.</source>
        <translation>Un programme est limité à %1 instructions.</translation>
    </message>
    <message>
        <source>A program needs at least one &apos;out = …&apos; statement.</source>
        <translation>Un programme demande au moins une instruction «&#xa0;out = …&#xa0;».</translation>
    </message>
    <message>
        <source>Cannot read the statement &apos;%1&apos;. %2</source>
        <translation>Impossible de lire l’instruction «&#xa0;%1&#xa0;». %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no variable, no constant and no number from 0 to %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une variable, ni une constante, ni un nombre de 0 à %2.</translation>
    </message>
    <message>
        <source>The operators are: %1.</source>
        <translation>Les opérateurs sont&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Only &apos;out&apos; and the variables v1, v2 … can be assigned to.</source>
        <translation>Seuls «&#xa0;out&#xa0;» et les variables v1, v2 … peuvent recevoir une valeur.</translation>
    </message>
    <message>
        <source>This grammar needs a mapping that writes its programs as text.</source>
        <translation>Cette grammaire demande une correspondance qui écrive ses programmes sous forme de texte.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is taken as %2, not %3: %4.</source>
        <translation>«&#xa0;%1&#xa0;» est fixé à %2, et non à %3&#xa0;: %4.</translation>
    </message>
    <message>
        <source>it must be from %1 to %2</source>
        <translation>la valeur doit aller de %1 à %2</translation>
    </message>
    <message>
        <source>the weights of a choice cannot all be 0</source>
        <translation>les poids d’un choix ne peuvent pas tous être nuls</translation>
    </message>
    <message>
        <source>This divides by zero.</source>
        <translation>Ceci divise par zéro.</translation>
    </message>
    <message>
        <source>The result of this is not a finite number.</source>
        <translation>Ce résultat n’est pas un nombre fini.</translation>
    </message>
    <message>
        <source>This patch is too large: the limit is %1 units and values.</source>
        <translation>Ce patch est trop grand&#xa0;: la limite est de %1 unités et valeurs.</translation>
    </message>
    <message>
        <source>A pattern holds at most %1 steps.</source>
        <translation>Un motif contient au plus %1 pas.</translation>
    </message>
    <message>
        <source>A row of a grid holds at most %1 steps.</source>
        <translation>Une rangée de grille contient au plus %1 pas.</translation>
    </message>
    <message>
        <source>Swing, chances, pitches and exact velocities are only in the grid.</source>
        <translation>Le swing, les probabilités, les hauteurs et les vélocités exactes ne figurent que dans la grille.</translation>
    </message>
    <message>
        <source>This pattern is too long: the limit is %1 steps.</source>
        <translation>Ce motif est trop long&#xa0;: la limite est de %1 pas.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no step. Write X for a hit, x for a soft one, and . or O for a rest.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un pas valide. Écrivez X pour une frappe, x pour une frappe douce, et . ou O pour un silence.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has nothing to play. Add: define main is …;</source>
        <translation>«&#xa0;%1&#xa0;» n’a rien à jouer. Ajoutez&#xa0;: define main is …;</translation>
    </message>
    <message>
        <source>No grammar uses the mapping &apos;%1&apos;.</source>
        <translation>Aucune grammaire n’utilise la correspondance «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>That asset is no longer in the project.</source>
        <translation>Cette ressource n’est plus dans le projet.</translation>
    </message>
    <message>
        <source>The piece is endless, or passes the limit of %1 hours or %2 notes. Give it a length, with --seconds.</source>
        <translation>La pièce est sans fin, ou dépasse la limite de %1 heures ou de %2 notes. Donnez-lui une durée, avec --seconds.</translation>
    </message>
    <message>
        <source>Cannot read %1.</source>
        <translation>Impossible de lire %1.</translation>
    </message>
    <message>
        <source>There is no instrument named &apos;%1&apos;.</source>
        <translation>Aucun instrument ne s’appelle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This would start at %1 s, but the piece has reached %2 s.</source>
        <translation>Ceci commencerait à %1 s, mais la pièce en est à %2 s.</translation>
    </message>
    <message>
        <source>These rows must be in order of &apos;%1&apos;.</source>
        <translation>Ces lignes doivent être triées par «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A line of &apos;%1&apos; is damaged.</source>
        <translation>Une ligne de «&#xa0;%1&#xa0;» est endommagée.</translation>
    </message>
    <message>
        <source>A meter is written like &quot;3/4&quot;, with a power of two below.</source>
        <translation>Une métrique s’écrit comme &quot;3/4&quot;, avec une puissance de deux en bas.</translation>
    </message>
    <message>
        <source>&apos;sustain&apos; must be the number of a point, counted from 0.</source>
        <translation>«&#xa0;sustain&#xa0;» doit être le numéro d’un point, compté à partir de 0.</translation>
    </message>
    <message>
        <source>&apos;steps&apos; must be from 1 to %1 marks, like &quot;X..x&quot;.</source>
        <translation>«&#xa0;steps&#xa0;» doit compter de 1 à %1 signes, comme &quot;X..x&quot;.</translation>
    </message>
    <message>
        <source>An arrangement holds at most %1 tracks.</source>
        <translation>Un arrangement contient au plus %1 pistes.</translation>
    </message>
    <message>
        <source>&apos;high&apos; must lie above &apos;low&apos;.</source>
        <translation>«&#xa0;high&#xa0;» doit être supérieur à «&#xa0;low&#xa0;».</translation>
    </message>
    <message>
        <source>A clip names one grammar, pattern, score, clip or sound.</source>
        <translation>Un clip désigne une seule source&#xa0;: grammaire, motif, partition, clip ou son.</translation>
    </message>
    <message>
        <source>A clip has one take.</source>
        <translation>Un clip a une seule prise.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be one of %2.</source>
        <translation>«&#xa0;%1&#xa0;» doit figurer parmi %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must lie between %2 and %3.</source>
        <translation>«&#xa0;%1&#xa0;» doit être compris entre %2 et %3.</translation>
    </message>
    <message>
        <source>%1, line %2, column %3: %4</source>
        <translation>%1, ligne %2, colonne %3&#xa0;: %4</translation>
    </message>
    <message>
        <source>The name &apos;%1&apos; is taken, so %2 is called &apos;%3&apos;.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» est déjà pris&#xa0;: %2 s’appelle donc «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>The piece has a tuning already, so %1 is added but not applied.</source>
        <translation>La pièce a déjà un accordage&#xa0;: %1 est ajouté, mais pas appliqué.</translation>
    </message>
    <message>
        <source>Grammars</source>
        <translation>Grammaires</translation>
    </message>
    <message>
        <source>Mappings</source>
        <translation>Correspondances</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>Partitions</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>Patchs</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Ondes</translation>
    </message>
    <message>
        <source>Envelopes</source>
        <translation>Enveloppes</translation>
    </message>
    <message>
        <source>Performance data</source>
        <translation>Données d’interprétation</translation>
    </message>
    <message>
        <source>MIDI files</source>
        <translation>Fichiers MIDI</translation>
    </message>
    <message>
        <source>Hydrogen patterns</source>
        <translation>Motifs Hydrogen</translation>
    </message>
    <message>
        <source>Scala scales</source>
        <translation>Gammes Scala</translation>
    </message>
    <message>
        <source>Scala keyboard mappings</source>
        <translation>Tables de clavier Scala</translation>
    </message>
    <message>
        <source>Sound files</source>
        <translation>Fichiers son</translation>
    </message>
    <message>
        <source>Cannot read %1: Talea does not know that kind of file. It reads %2 %3 and other sound files.</source>
        <translation>Impossible de lire %1&#xa0;: Talea ne connaît pas ce type de fichier. Il lit %2 %3 et d’autres fichiers son.</translation>
    </message>
    <message>
        <source>%1 is a whole project. It can be opened, but not added to another.</source>
        <translation>%1 est un projet complet. Il peut être ouvert, mais pas ajouté à un autre.</translation>
    </message>
    <message>
        <source>Only one project can be open at a time.</source>
        <translation>Un seul projet peut être ouvert à la fois.</translation>
    </message>
    <message>
        <source>The operator matrix is ignored: it has no weights, or the grammar has no matrix of ten rows.</source>
        <translation>La matrice des opérateurs est ignorée&#xa0;: elle n’a pas de poids, ou la grammaire n’a pas de matrice de dix lignes.</translation>
    </message>
    <message>
        <source>Row %1 of the operator matrix has no weights, so it leads to operator %2.</source>
        <translation>La ligne %1 de la matrice des opérateurs n’a pas de poids&#xa0;: elle mène donc à l’opérateur %2.</translation>
    </message>
    <message>
        <source>There are no events and no settings in this file.</source>
        <translation>Ce fichier ne contient ni événements ni réglages.</translation>
    </message>
    <message>
        <source>A beat is a second, and a tick 1/50 of it.</source>
        <translation>Un temps vaut une seconde, et un tick 1/50 de seconde.</translation>
    </message>
    <message>
        <source>There is no program %1: the function data asks for %2.</source>
        <translation>Le programme %1 n’existe pas&#xa0;: les données de fonction en demandent %2.</translation>
    </message>
    <message>
        <source>%1 plays a sine, since no wave was given.</source>
        <translation>%1 joue une sinusoïde, car aucune onde n’a été fournie.</translation>
    </message>
    <message>
        <source>This plays wave %1, but the waves given are 1 to %2.</source>
        <translation>Ceci joue l’onde %1, mais les ondes fournies vont de 1 à %2.</translation>
    </message>
    <message>
        <source>%1 plays at a steady level, since no envelope was given.</source>
        <translation>%1 joue à niveau constant, car aucune enveloppe n’a été fournie.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Un nom ne peut pas être vide.</translation>
    </message>
    <message>
        <source>A name cannot hold a tab or a line break.</source>
        <translation>Un nom ne peut contenir ni tabulation ni saut de ligne.</translation>
    </message>
    <message>
        <source>The name &apos;%1&apos; is taken.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» est déjà pris.</translation>
    </message>
    <message>
        <source>Each item of &apos;%1&apos; must be a table.</source>
        <translation>Chaque élément de «&#xa0;%1&#xa0;» doit être une table.</translation>
    </message>
    <message>
        <source>This version of Talea does not know the key &apos;%1&apos; here.</source>
        <translation>Cette version de Talea ne connaît pas la clé «&#xa0;%1&#xa0;» à cet endroit.</translation>
    </message>
    <message>
        <source>Each item of &apos;%1&apos; must be a string.</source>
        <translation>Chaque élément de «&#xa0;%1&#xa0;» doit être une chaîne.</translation>
    </message>
    <message>
        <source>The project has no %1 named &apos;%2&apos;.</source>
        <translation>Le projet n’a aucune ressource %1 nommée «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a string.</source>
        <translation>«&#xa0;%1&#xa0;» doit être une chaîne.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be true or false.</source>
        <translation>«&#xa0;%1&#xa0;» doit valoir true ou false.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a whole number.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un entier.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a number, or a fraction such as &quot;1/3&quot;.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un nombre, ou une fraction comme &quot;1/3&quot;.</translation>
    </message>
    <message>
        <source>A seed is a whole number, 0 or more.</source>
        <translation>Une graine est un entier positif ou nul.</translation>
    </message>
    <message>
        <source>The key &apos;%1&apos; is missing here.</source>
        <translation>Il manque ici la clé «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a list.</source>
        <translation>«&#xa0;%1&#xa0;» doit être une liste.</translation>
    </message>
    <message>
        <source>This is not a Talea project: it has no &apos;format&apos;.</source>
        <translation>Ce n’est pas un projet Talea&#xa0;: il n’a pas de «&#xa0;format&#xa0;».</translation>
    </message>
    <message>
        <source>This project is in format %1, from a newer version of Talea. This version reads up to format %2.</source>
        <translation>Ce projet est au format %1, d’une version plus récente de Talea. Cette version lit jusqu’au format %2.</translation>
    </message>
    <message>
        <source>Another asset has the id %1.</source>
        <translation>Une autre ressource a l’identifiant %1.</translation>
    </message>
    <message>
        <source>Another %1 is named &apos;%2&apos;.</source>
        <translation>Une autre ressource %1 s’appelle «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>This is not a Talea project, or it is damaged. %1.</source>
        <translation>Ce n’est pas un projet Talea, ou il est endommagé. %1.</translation>
    </message>
    <message>
        <source>A project cannot hold the path %1, which is not UTF-8. Rename the file.</source>
        <translation>Un projet ne peut pas contenir le chemin %1, qui n’est pas en UTF-8. Renommez le fichier.</translation>
    </message>
    <message>
        <source>An argument without a name cannot follow one with a name.</source>
        <translation>Un argument sans nom ne peut pas suivre un argument nommé.</translation>
    </message>
    <message>
        <source>Too many arguments: &apos;%1&apos; takes %2, and has %3.</source>
        <translation>Trop d’arguments&#xa0;: «&#xa0;%1&#xa0;» en prend %2 et en reçoit %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no parameter &apos;%2&apos;.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de paramètre «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given twice.</source>
        <translation>«&#xa0;%1&#xa0;» est donné deux fois.</translation>
    </message>
    <message>
        <source>Too few arguments: &apos;%1&apos; needs &apos;%2&apos;.</source>
        <translation>Pas assez d’arguments&#xa0;: «&#xa0;%1&#xa0;» demande «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>A whole note: 4 beats.</source>
        <translation>Une ronde&#xa0;: 4 temps.</translation>
    </message>
    <message>
        <source>A half note: 2 beats.</source>
        <translation>Une blanche&#xa0;: 2 temps.</translation>
    </message>
    <message>
        <source>A quarter note: 1 beat.</source>
        <translation>Une noire&#xa0;: 1 temps.</translation>
    </message>
    <message>
        <source>An eighth note: half a beat.</source>
        <translation>Une croche&#xa0;: un demi-temps.</translation>
    </message>
    <message>
        <source>A sixteenth note: a quarter of a beat.</source>
        <translation>Une double croche&#xa0;: un quart de temps.</translation>
    </message>
    <message>
        <source>A thirty-second note: an eighth of a beat.</source>
        <translation>Une triple croche&#xa0;: un huitième de temps.</translation>
    </message>
    <message>
        <source>A pattern of one hit.</source>
        <translation>Un motif d’une seule frappe.</translation>
    </message>
    <message>
        <source>A pattern of one rest.</source>
        <translation>Un motif d’un seul silence.</translation>
    </message>
    <message>
        <source>Half a turn, for sin and cos.</source>
        <translation>Un demi-tour, pour sin et cos.</translation>
    </message>
    <message>
        <source>A condition that always holds.</source>
        <translation>Une condition toujours vraie.</translation>
    </message>
    <message>
        <source>A condition that never holds.</source>
        <translation>Une condition toujours fausse.</translation>
    </message>
    <message>
        <source>Nothing. As a sound, it takes no time.</source>
        <translation>Rien. En tant que son, sa durée est nulle.</translation>
    </message>
    <message>
        <source>A wave with no overtones.</source>
        <translation>Une onde pure, sans harmoniques.</translation>
    </message>
    <message>
        <source>A bright wave with every harmonic.</source>
        <translation>Une onde brillante, avec tous les harmoniques.</translation>
    </message>
    <message>
        <source>A hollow wave with the odd harmonics.</source>
        <translation>Une onde creuse, avec les harmoniques impairs.</translation>
    </message>
    <message>
        <source>A soft wave with weak odd harmonics.</source>
        <translation>Une onde douce, avec de faibles harmoniques impairs.</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>une liste</translation>
    </message>
    <message>
        <source>a list, a pattern or a track</source>
        <translation>une liste, un motif ou une piste</translation>
    </message>
    <message>
        <source>This is empty, so it has no item to give.</source>
        <translation>Ceci est vide et n’a donc aucun élément à donner.</translation>
    </message>
    <message>
        <source>A list of its arguments.</source>
        <translation>La liste de ses arguments.</translation>
    </message>
    <message>
        <source>How many items a list has, or steps a pattern or a track.</source>
        <translation>Le nombre d’éléments d’une liste, ou de pas d’un motif ou d’une piste.</translation>
    </message>
    <message>
        <source>The first item or step.</source>
        <translation>Le premier élément ou pas.</translation>
    </message>
    <message>
        <source>All but the first.</source>
        <translation>Tout sauf le premier.</translation>
    </message>
    <message>
        <source>An item or step, counting from 0, and round again past the end.</source>
        <translation>Un élément ou un pas, compté à partir de 0, en rebouclant après la fin.</translation>
    </message>
    <message>
        <source>The first so many.</source>
        <translation>Les n premiers.</translation>
    </message>
    <message>
        <source>All but the first so many.</source>
        <translation>Tout sauf les n premiers.</translation>
    </message>
    <message>
        <source>Backwards.</source>
        <translation>À l’envers.</translation>
    </message>
    <message>
        <source>Moves each so many places later. Those that fall off the end come round.</source>
        <translation>Décale chacun de n rangs vers la fin. Ceux qui dépassent reviennent au début.</translation>
    </message>
    <message>
        <source>Two lists as one.</source>
        <translation>Deux listes en une.</translation>
    </message>
    <message>
        <source>A list of the function&apos;s value for each item.</source>
        <translation>La liste des valeurs de la fonction pour chaque élément.</translation>
    </message>
    <message>
        <source>A power.</source>
        <translation>Une puissance.</translation>
    </message>
    <message>
        <source>The least.</source>
        <translation>Le plus petit.</translation>
    </message>
    <message>
        <source>The greatest.</source>
        <translation>Le plus grand.</translation>
    </message>
    <message>
        <source>Adds numbers or signals.</source>
        <translation>Additionne des nombres ou des signaux.</translation>
    </message>
    <message>
        <source>Multiplies numbers or signals.</source>
        <translation>Multiplie des nombres ou des signaux.</translation>
    </message>
    <message>
        <source>The whole number at or below.</source>
        <translation>L’entier inférieur ou égal.</translation>
    </message>
    <message>
        <source>The nearest whole number. Halves go away from 0.</source>
        <translation>L’entier le plus proche. Les demis s’éloignent de 0.</translation>
    </message>
    <message>
        <source>The size, without the sign.</source>
        <translation>La valeur absolue.</translation>
    </message>
    <message>
        <source>The sine.</source>
        <translation>Le sinus.</translation>
    </message>
    <message>
        <source>The cosine.</source>
        <translation>Le cosinus.</translation>
    </message>
    <message>
        <source>The frequency of a pitch: 69 is 440 Hz.</source>
        <translation>La fréquence d’une hauteur&#xa0;: 69 donne 440 Hz.</translation>
    </message>
    <message>
        <source>The pitch of a frequency.</source>
        <translation>La hauteur d’une fréquence.</translation>
    </message>
    <message>
        <source>A number from low up to high, decided by the seed. Use floor for a whole one.</source>
        <translation>Un nombre entre low et high, fixé par la graine. Utilisez floor pour un entier.</translation>
    </message>
    <message>
        <source>One of its arguments, decided by the seed.</source>
        <translation>Un de ses arguments, choisi par la graine.</translation>
    </message>
    <message>
        <source>The times of the points must not fall, and this one does.</source>
        <translation>Les instants des points ne doivent pas décroître, or celui-ci décroît.</translation>
    </message>
    <message>
        <source>&apos;pwl&apos; takes pairs: a time, then a value.</source>
        <translation>«&#xa0;pwl&#xa0;» prend des paires&#xa0;: un instant, puis une valeur.</translation>
    </message>
    <message>
        <source>Only a signal that never falls has an inverse, and this one falls at %1.</source>
        <translation>Seul un signal qui ne décroît jamais a une réciproque, or celui-ci décroît à %1.</translation>
    </message>
    <message>
        <source>A tempo must be above 0, and this one is not at beat %1.</source>
        <translation>Un tempo doit être supérieur à 0, or celui-ci ne l’est pas au temps %1.</translation>
    </message>
    <message>
        <source>A frequency must be above 0, and this is %1.</source>
        <translation>Une fréquence doit être supérieure à 0, or celle-ci vaut %1.</translation>
    </message>
    <message>
        <source>Straight lines through points. Times are in beats, and in a patch in seconds.</source>
        <translation>Des segments reliant des points. Les instants sont en temps, et en secondes dans un patch.</translation>
    </message>
    <message>
        <source>A straight line from 0 to 1.</source>
        <translation>Une droite de 0 à 1.</translation>
    </message>
    <message>
        <source>A sine whose frequency no warp changes. In a patch it has no end.</source>
        <translation>Une sinusoïde dont aucune courbe de temps ne change la fréquence. Dans un patch, elle est sans fin.</translation>
    </message>
    <message>
        <source>A sine tone at a pitch.</source>
        <translation>Un son sinusoïdal à une hauteur donnée.</translation>
    </message>
    <message>
        <source>The whole signal, put through a warp.</source>
        <translation>Tout le signal, déformé par une courbe de temps.</translation>
    </message>
    <message>
        <source>The whole signal, put through the warp around it, so that its pitch bends too.</source>
        <translation>Tout le signal, déformé par la courbe de temps qui l’entoure, hauteur comprise.</translation>
    </message>
    <message>
        <source>The running integral.</source>
        <translation>L’intégrale cumulée.</translation>
    </message>
    <message>
        <source>One divided by the signal.</source>
        <translation>Un divisé par le signal.</translation>
    </message>
    <message>
        <source>The inverse of a signal that never falls.</source>
        <translation>La réciproque d’un signal qui ne décroît jamais.</translation>
    </message>
    <message>
        <source>outer(inner(t)).</source>
        <translation>outer(inner(t)).</translation>
    </message>
    <message>
        <source>The signal with its corners rounded, and no delay.</source>
        <translation>Le signal aux angles arrondis, sans retard.</translation>
    </message>
    <message>
        <source>The warp of a tempo curve: the integral of 1 / tempo.</source>
        <translation>La courbe de temps d’une courbe de tempo&#xa0;: l’intégrale de 1 / tempo.</translation>
    </message>
    <message>
        <source>The warp here, from beats to seconds.</source>
        <translation>La courbe de temps en vigueur, des temps vers les secondes.</translation>
    </message>
    <message>
        <source>The whole contour of the loudness.</source>
        <translation>Tout le profil du volume.</translation>
    </message>
    <message>
        <source>The whole contour of the transposition.</source>
        <translation>Tout le profil de la transposition.</translation>
    </message>
    <message>
        <source>The whole contour of the sustain factor.</source>
        <translation>Tout le profil du facteur de maintien.</translation>
    </message>
    <message>
        <source>A signal&apos;s value at a time of the piece.</source>
        <translation>La valeur d’un signal à un instant de la pièce.</translation>
    </message>
    <message>
        <source>The time of the piece, in seconds, of a beat counted from here.</source>
        <translation>L’instant de la pièce, en secondes, d’un temps compté à partir d’ici.</translation>
    </message>
    <message>
        <source>How many seconds so many beats take from here.</source>
        <translation>La durée en secondes d’un nombre de temps, à partir d’ici.</translation>
    </message>
    <message>
        <source>The loudness here, in decibels.</source>
        <translation>Le volume ici, en décibels.</translation>
    </message>
    <message>
        <source>The transposition here, in semitones.</source>
        <translation>La transposition ici, en demi-tons.</translation>
    </message>
    <message>
        <source>The sustain factor here.</source>
        <translation>Le facteur de maintien ici.</translation>
    </message>
    <message>
        <source>A velocity cannot be negative, and this is %1.</source>
        <translation>Une vélocité ne peut pas être négative, or celle-ci vaut %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a roll nor a lock.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une relance ni un verrou.</translation>
    </message>
    <message>
        <source>a score</source>
        <translation>une partition</translation>
    </message>
    <message>
        <source>a grammar</source>
        <translation>une grammaire</translation>
    </message>
    <message>
        <source>a mapping</source>
        <translation>une correspondance</translation>
    </message>
    <message>
        <source>a clip</source>
        <translation>un clip</translation>
    </message>
    <message>
        <source>Write an update as set(instance, _attribute, value).</source>
        <translation>Une mise à jour s’écrit set(instance, _attribut, valeur).</translation>
    </message>
    <message>
        <source>An event can stand only in the condition of an &apos;until&apos;.</source>
        <translation>Un événement ne peut figurer que dans la condition d’un «&#xa0;until&#xa0;».</translation>
    </message>
    <message>
        <source>A note. Other named arguments go to its patch.</source>
        <translation>Une note. Les autres arguments nommés vont à son patch.</translation>
    </message>
    <message>
        <source>Silence.</source>
        <translation>Un silence.</translation>
    </message>
    <message>
        <source>Plays a patch expression or a signal.</source>
        <translation>Joue une expression de patch ou un signal.</translation>
    </message>
    <message>
        <source>A grammar&apos;s result.</source>
        <translation>Le résultat d’une grammaire.</translation>
    </message>
    <message>
        <source>The main of another score.</source>
        <translation>Le main d’une autre partition.</translation>
    </message>
    <message>
        <source>A note clip or an imported MIDI file.</source>
        <translation>Un clip de notes ou un fichier MIDI importé.</translation>
    </message>
    <message>
        <source>A stretch of a sound, which may be endless. Notes are trimmed at both ends.</source>
        <translation>Un extrait d’un son, même sans fin. Les notes sont rognées aux deux bouts.</translation>
    </message>
    <message>
        <source>Updates an attribute of a named sound, or of every instance of a patch.</source>
        <translation>Met à jour un attribut d’un son nommé, ou de toutes les instances d’un patch.</translation>
    </message>
    <message>
        <source>Invoked when a key is pressed. Define it to answer.</source>
        <translation>Appelé quand une touche est enfoncée. Définissez-le pour y répondre.</translation>
    </message>
    <message>
        <source>Invoked when a key is let go. Define it to answer.</source>
        <translation>Appelé quand une touche est relâchée. Définissez-le pour y répondre.</translation>
    </message>
    <message>
        <source>Invoked when a MIDI controller moves. Define it to answer.</source>
        <translation>Appelé quand un contrôleur MIDI bouge. Définissez-le pour y répondre.</translation>
    </message>
    <message>
        <source>Invoked when a pedal goes down: 1 sustain, 2 sostenuto, 3 soft.</source>
        <translation>Appelé quand une pédale est enfoncée&#xa0;: 1 forte, 2 tonale, 3 douce.</translation>
    </message>
    <message>
        <source>In an until: the event of a named sound&apos;s end.</source>
        <translation>Dans un until&#xa0;: l’événement de fin d’un son nommé.</translation>
    </message>
    <message>
        <source>The written length of a finite sound, in beats.</source>
        <translation>La durée écrite d’un son fini, en temps.</translation>
    </message>
    <message>
        <source>Whether a key is held.</source>
        <translation>Indique si une touche est tenue.</translation>
    </message>
    <message>
        <source>the name of an instrument</source>
        <translation>un nom d’instrument</translation>
    </message>
    <message>
        <source>a list of effects</source>
        <translation>une liste d’effets</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes a number from %2 to %3, and this is %4.</source>
        <translation>«&#xa0;%1&#xa0;» prend un nombre de %2 à %3, or celui-ci vaut %4.</translation>
    </message>
    <message>
        <source>%1 hits do not fit into %2 steps.</source>
        <translation>%1 frappes ne tiennent pas dans %2 pas.</translation>
    </message>
    <message>
        <source>No loop is running. Start one with loop(bpm, track).</source>
        <translation>Aucune boucle en cours. Lancez-en une avec loop(bpm, track).</translation>
    </message>
    <message>
        <source>A pattern from a text: X a hit, x a soft one, . or O a rest.</source>
        <translation>Un motif tiré d’un texte&#xa0;: X une frappe, x une frappe douce, . ou O un silence.</translation>
    </message>
    <message>
        <source>Hits spread as evenly as the steps allow.</source>
        <translation>Des frappes réparties aussi régulièrement que les pas le permettent.</translation>
    </message>
    <message>
        <source>A track with a list of effects.</source>
        <translation>Une piste avec une liste d’effets.</translation>
    </message>
    <message>
        <source>A list of effects on a group of tracks.</source>
        <translation>Une liste d’effets sur un groupe de pistes.</translation>
    </message>
    <message>
        <source>A drawn grid, by a name that cannot stand bare.</source>
        <translation>Une grille dessinée, dont le nom demande des guillemets.</translation>
    </message>
    <message>
        <source>The name of a track&apos;s instrument.</source>
        <translation>Le nom de l’instrument d’une piste.</translation>
    </message>
    <message>
        <source>A track&apos;s pattern.</source>
        <translation>Le motif d’une piste.</translation>
    </message>
    <message>
        <source>A list of the single tracks in a group.</source>
        <translation>La liste des pistes d’un groupe.</translation>
    </message>
    <message>
        <source>Each single track, changed by a function.</source>
        <translation>Chaque piste, modifiée par une fonction.</translation>
    </message>
    <message>
        <source>The single tracks for which a function holds.</source>
        <translation>Les pistes pour lesquelles une fonction est vraie.</translation>
    </message>
    <message>
        <source>Puts one instrument in the place of another.</source>
        <translation>Remplace un instrument par un autre.</translation>
    </message>
    <message>
        <source>An effect: a gain.</source>
        <translation>Effet&#xa0;: un gain.</translation>
    </message>
    <message>
        <source>An effect: from -1, left, to 1, right.</source>
        <translation>Effet&#xa0;: de -1, à gauche, à 1, à droite.</translation>
    </message>
    <message>
        <source>An effect: a room, from 0 to 1.</source>
        <translation>Effet&#xa0;: une réverbération, de 0 à 1.</translation>
    </message>
    <message>
        <source>An effect: echoes, each half as loud as the last.</source>
        <translation>Effet&#xa0;: des échos, chacun deux fois moins fort que le précédent.</translation>
    </message>
    <message>
        <source>An effect: a factor of speed, and so of pitch.</source>
        <translation>Effet&#xa0;: un facteur de vitesse, donc de hauteur.</translation>
    </message>
    <message>
        <source>An effect: each hit fades in.</source>
        <translation>Effet&#xa0;: un fondu d’entrée sur chaque frappe.</translation>
    </message>
    <message>
        <source>An effect: each hit fades out.</source>
        <translation>Effet&#xa0;: un fondu de sortie sur chaque frappe.</translation>
    </message>
    <message>
        <source>An effect: where a sound file starts, from 0 to 1.</source>
        <translation>Effet&#xa0;: le point de début d’un fichier son, de 0 à 1.</translation>
    </message>
    <message>
        <source>An effect: where a sound file ends, from 0 to 1.</source>
        <translation>Effet&#xa0;: le point de fin d’un fichier son, de 0 à 1.</translation>
    </message>
    <message>
        <source>Plays once, at this tempo.</source>
        <translation>Joue une fois, à ce tempo.</translation>
    </message>
    <message>
        <source>Loops a track. It takes over from a running loop at the end of the pass.</source>
        <translation>Joue une piste en boucle. Elle relaie la boucle en cours à la fin du tour.</translation>
    </message>
    <message>
        <source>Changes the running loop by a function, from its next pass.</source>
        <translation>Modifie la boucle en cours par une fonction, dès son prochain tour.</translation>
    </message>
    <message>
        <source>Stops the running loop.</source>
        <translation>Arrête la boucle en cours.</translation>
    </message>
    <message>
        <source>Too many warps lie inside one another: the limit is %1.</source>
        <translation>Trop de courbes de temps imbriquées&#xa0;: la limite est de %1.</translation>
    </message>
    <message>
        <source>A drawn curve is a warp, and no tempo. Write warp(name, …).</source>
        <translation>Une courbe dessinée est une courbe de temps, pas un tempo. Écrivez warp(nom, …).</translation>
    </message>
    <message>
        <source>A length cannot be negative, and this is %1.</source>
        <translation>Une durée ne peut pas être négative, or celle-ci vaut %1.</translation>
    </message>
    <message>
        <source>a tuning</source>
        <translation>un accordage</translation>
    </message>
    <message>
        <source>Expected an attribute, such as _cutoff.</source>
        <translation>Attendu&#xa0;: un attribut, comme _cutoff.</translation>
    </message>
    <message>
        <source>Starts later. The same as sound @ beats.</source>
        <translation>Commence plus tard. Équivaut à sound @ beats.</translation>
    </message>
    <message>
        <source>Lasts so many times as long. The same as sound ~ factor.</source>
        <translation>Multiplie la durée. Équivaut à sound ~ factor.</translation>
    </message>
    <message>
        <source>Bends time: beat t is played at curve(t). The curve never falls.</source>
        <translation>Déforme le temps&#xa0;: le temps t est joué à curve(t). La courbe ne décroît jamais.</translation>
    </message>
    <message>
        <source>Plays at this tempo: a number, or a signal over the sound&apos;s own beats.</source>
        <translation>Joue à ce tempo&#xa0;: un nombre, ou un signal sur les temps du son lui-même.</translation>
    </message>
    <message>
        <source>Raises notes by a number or a signal.</source>
        <translation>Transpose les notes selon un nombre ou un signal.</translation>
    </message>
    <message>
        <source>Makes louder, by a number or a signal.</source>
        <translation>Augmente le volume selon un nombre ou un signal.</translation>
    </message>
    <message>
        <source>Scales how long notes sound, and moves none.</source>
        <translation>Multiplie la durée sonore des notes, sans les déplacer.</translation>
    </message>
    <message>
        <source>Starts at this time of the piece.</source>
        <translation>Commence à cet instant de la pièce.</translation>
    </message>
    <message>
        <source>Makes a beat last so many seconds, at any tempo.</source>
        <translation>Fixe la durée d’un temps en secondes, quel que soit le tempo.</translation>
    </message>
    <message>
        <source>Replaces the warp. With nil, beats are the seconds of the piece.</source>
        <translation>Remplace la courbe de temps. Avec nil, les temps sont les secondes de la pièce.</translation>
    </message>
    <message>
        <source>Replaces the transposition.</source>
        <translation>Remplace la transposition.</translation>
    </message>
    <message>
        <source>Replaces the loudness.</source>
        <translation>Remplace le volume.</translation>
    </message>
    <message>
        <source>Replaces the sustain factor.</source>
        <translation>Remplace le facteur de maintien.</translation>
    </message>
    <message>
        <source>Plays the notes on a patch, a shape, a sound file or a sound font.</source>
        <translation>Joue les notes sur un patch, une forme, un fichier son ou une banque de sons.</translation>
    </message>
    <message>
        <source>Puts the notes in this voice.</source>
        <translation>Place les notes dans cette voix.</translation>
    </message>
    <message>
        <source>Puts the notes on a track of their own, for stems and scores.</source>
        <translation>Place les notes sur leur propre piste, pour les stems et les partitions.</translation>
    </message>
    <message>
        <source>Makes its random choices and grammars from this seed.</source>
        <translation>Tire ses choix aléatoires et ses grammaires de cette graine.</translation>
    </message>
    <message>
        <source>Plays the notes in a tuning of the project.</source>
        <translation>Joue les notes dans un accordage du projet.</translation>
    </message>
    <message>
        <source>Makes an attribute of the sound&apos;s patches follow a signal.</source>
        <translation>Fait suivre un signal à un attribut des patchs du son.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; of &apos;%2&apos; must be a number or an attribute, but this is a signal.</source>
        <translation>«&#xa0;%1&#xa0;» de «&#xa0;%2&#xa0;» doit être un nombre ou un attribut, or c’est un signal.</translation>
    </message>
    <message>
        <source>a drawn shape or a sound file</source>
        <translation>une forme dessinée ou un fichier son</translation>
    </message>
    <message>
        <source>a sound file</source>
        <translation>un fichier son</translation>
    </message>
    <message>
        <source>a grammar or a listing</source>
        <translation>une grammaire ou un listing</translation>
    </message>
    <message>
        <source>There is no program %1: they are numbered from 1 to %2.</source>
        <translation>Le programme %1 n’existe pas&#xa0;: ils sont numérotés de 1 à %2.</translation>
    </message>
    <message>
        <source>a drawn shape</source>
        <translation>une forme dessinée</translation>
    </message>
    <message>
        <source>A delay lasts from 0 to %1 seconds.</source>
        <translation>Un délai dure de 0 à %1 secondes.</translation>
    </message>
    <message>
        <source>An oscillator over a built-in wave, a drawn one or a sound file. The phase is in cycles.</source>
        <translation>Un oscillateur sur une onde intégrée, une onde dessinée ou un fichier son. La phase est en cycles.</translation>
    </message>
    <message>
        <source>White noise.</source>
        <translation>Un bruit blanc.</translation>
    </message>
    <message>
        <source>A plucked string, which falls by 60 dB in so many seconds.</source>
        <translation>Une corde pincée, qui perd 60 dB en un nombre de secondes donné.</translation>
    </message>
    <message>
        <source>Plays a sound file to its end.</source>
        <translation>Joue un fichier son jusqu’au bout.</translation>
    </message>
    <message>
        <source>An instrument of a sound font. Programs count from 0, the piano.</source>
        <translation>Un instrument d’une banque de sons. Les programmes partent de 0, le piano.</translation>
    </message>
    <message>
        <source>Instruction synthesis: runs one of a grammar&apos;s programs, or a listing.</source>
        <translation>Synthèse par instructions&#xa0;: exécute un programme d’une grammaire, ou un listing.</translation>
    </message>
    <message>
        <source>Up, level and down, in seconds, whatever the note&apos;s length.</source>
        <translation>Montée, palier et descente, en secondes, quelle que soit la durée de la note.</translation>
    </message>
    <message>
        <source>An envelope that holds until the note ends, or until its gate closes.</source>
        <translation>Une enveloppe maintenue jusqu’à la fin de la note, ou jusqu’à la fermeture de sa porte.</translation>
    </message>
    <message>
        <source>A drawn envelope.</source>
        <translation>Une enveloppe dessinée.</translation>
    </message>
    <message>
        <source>Keeps what lies below the cutoff.</source>
        <translation>Garde ce qui est sous la fréquence de coupure.</translation>
    </message>
    <message>
        <source>Keeps what lies above the cutoff.</source>
        <translation>Garde ce qui est au-dessus de la fréquence de coupure.</translation>
    </message>
    <message>
        <source>Keeps what lies around the cutoff.</source>
        <translation>Garde ce qui entoure la fréquence de coupure.</translation>
    </message>
    <message>
        <source>Looks each sample, from -1 to 1, up in a drawn wave.</source>
        <translation>Transforme chaque échantillon, de -1 à 1, selon une onde dessinée.</translation>
    </message>
    <message>
        <source>The delayed signal alone. Add the input for an echo.</source>
        <translation>Le signal retardé seul. Ajoutez l’entrée pour obtenir un écho.</translation>
    </message>
    <message>
        <source>A stereo room. Size and mix are from 0 to 1.</source>
        <translation>Une salle stéréo. La taille et le dosage vont de 0 à 1.</translation>
    </message>
    <message>
        <source>Places a sound, from -1, left, to 1, right.</source>
        <translation>Place un son, de -1, à gauche, à 1, à droite.</translation>
    </message>
    <message>
        <source>Turns a sound down just enough to stay below full scale.</source>
        <translation>Atténue un son juste assez pour rester sous la pleine échelle.</translation>
    </message>
    <message>
        <source>Passes a sound on, and shows its level in a meter of the mixer.</source>
        <translation>Laisse passer un son et affiche son niveau dans un vumètre du mixeur.</translation>
    </message>
    <message>
        <source>This passes the limit of %1 steps while the music hardly moves. Is there a recursion or a loop that never ends?</source>
        <translation>Ceci dépasse la limite de %1 pas alors que la musique avance à peine. Y a-t-il une récursion ou une boucle sans fin&#xa0;?</translation>
    </message>
    <message>
        <source>Voices count from 1 to %1, and this is %2.</source>
        <translation>Les voix vont de 1 à %1, or celle-ci est %2.</translation>
    </message>
    <message>
        <source>A tempo must be above 0, and this is %1.</source>
        <translation>Un tempo doit être supérieur à 0, or celui-ci vaut %1.</translation>
    </message>
    <message>
        <source>a text in quotes</source>
        <translation>un texte entre guillemets</translation>
    </message>
    <message>
        <source>A warp cannot run backwards, and this one falls at beat %1.</source>
        <translation>Une courbe de temps ne peut pas reculer, or celle-ci décroît au temps %1.</translation>
    </message>
    <message>
        <source>Expected %1, but the project has none named &apos;%2&apos;.</source>
        <translation>Attendu&#xa0;: %1, mais le projet n’en a pas du nom de «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>This signal never ends: it passes the limit of %1 levels.</source>
        <translation>Ce signal est sans fin&#xa0;: il dépasse la limite de %1 niveaux.</translation>
    </message>
    <message>
        <source>a signal with a length</source>
        <translation>un signal ayant une durée</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>Expected a whole number, but this is %1.</source>
        <translation>Attendu&#xa0;: un entier. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>a condition</source>
        <translation>une condition</translation>
    </message>
    <message>
        <source>a number or a signal such as pwl or lfo</source>
        <translation>un nombre ou un signal comme pwl ou lfo</translation>
    </message>
    <message>
        <source>No grammar made the shape &apos;%1&apos;.</source>
        <translation>Aucune grammaire n’a produit la forme «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The project has nothing named &apos;%1&apos;.</source>
        <translation>Rien ne s’appelle «&#xa0;%1&#xa0;» dans le projet.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not of a kind that can be used here.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas d’un type utilisable ici.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be used until its errors are mended.</source>
        <translation>«&#xa0;%1&#xa0;» est inutilisable tant que ses erreurs ne sont pas corrigées.</translation>
    </message>
    <message>
        <source>This recursion is too deep: the limit is %1 levels.</source>
        <translation>Cette récursion est trop profonde&#xa0;: la limite est de %1 niveaux.</translation>
    </message>
    <message>
        <source>An attribute has a value only in a handler.</source>
        <translation>Un attribut n’a de valeur que dans un gestionnaire.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no value here, since its event did not happen.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de valeur ici, car son événement n’a pas eu lieu.</translation>
    </message>
    <message>
        <source>a function</source>
        <translation>une fonction</translation>
    </message>
    <message>
        <source>This recursion never ends, and takes no time: it passed the limit of %1 calls in one instant.</source>
        <translation>Cette récursion est sans fin et de durée nulle&#xa0;: elle a dépassé la limite de %1 appels au même instant.</translation>
    </message>
    <message>
        <source>Expected the name of a sound, as in: let a = … in …</source>
        <translation>Attendu&#xa0;: le nom d’un son, comme dans&#xa0;: let a = … in …</translation>
    </message>
    <message>
        <source>An audio signal cannot be compared: a condition is decided once, when the note starts.</source>
        <translation>Un signal audio ne peut pas être comparé&#xa0;: une condition est évaluée une seule fois, au début de la note.</translation>
    </message>
    <message>
        <source>A count cannot be negative, and this is %1.</source>
        <translation>Une quantité ne peut pas être négative, or celle-ci vaut %1.</translation>
    </message>
    <message>
        <source>a number or a signal</source>
        <translation>un nombre ou un signal</translation>
    </message>
    <message>
        <source>a pattern</source>
        <translation>un motif</translation>
    </message>
    <message>
        <source>a track</source>
        <translation>une piste</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a sound font. Play it with &apos;with&apos; or &apos;soundfont&apos;.</source>
        <translation>«&#xa0;%1&#xa0;» est une banque de sons. Jouez-la avec «&#xa0;with&#xa0;» ou «&#xa0;soundfont&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is defined twice.</source>
        <translation>«&#xa0;%1&#xa0;» est défini deux fois.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is defined in another source too. All the sources of a project share their names.</source>
        <translation>«&#xa0;%1&#xa0;» est aussi défini dans une autre source. Toutes les sources d’un projet partagent leurs noms.</translation>
    </message>
    <message>
        <source>Only the parameters of a patch can have attributes.</source>
        <translation>Seuls les paramètres d’un patch peuvent avoir des attributs.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not defined.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas défini.</translation>
    </message>
    <message>
        <source>An attribute has a value only in a handler. To take updates here, write %1:value.</source>
        <translation>Un attribut n’a de valeur que dans un gestionnaire. Pour recevoir les mises à jour ici, écrivez %1:valeur.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no function, so it takes no arguments.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une fonction et ne prend donc pas d’arguments.</translation>
    </message>
    <message>
        <source>%1 cannot be forwarded: &apos;%2&apos; takes no updates of &apos;%3&apos;. Give it the attribute _%3.</source>
        <translation>%1 ne peut pas être transmis&#xa0;: «&#xa0;%2&#xa0;» n’accepte pas de mise à jour de «&#xa0;%3&#xa0;». Donnez-lui l’attribut _%3.</translation>
    </message>
    <message>
        <source>Outside a handler, &apos;set&apos; needs a target: set(instance, %1, value).</source>
        <translation>Hors d’un gestionnaire, «&#xa0;set&#xa0;» demande une cible&#xa0;: set(instance, %1, valeur).</translation>
    </message>
    <message>
        <source>A handler can set only its own patch&apos;s attributes: set(%1, value).</source>
        <translation>Un gestionnaire ne peut régler que les attributs de son propre patch&#xa0;: set(%1, valeur).</translation>
    </message>
    <message>
        <source>No patch has the attribute %1.</source>
        <translation>Aucun patch n’a l’attribut %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no attribute %2, nor any other.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas d’attribut %2, ni aucun autre.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no attribute %2. It has %3.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas d’attribut %2. Ses attributs&#xa0;: %3.</translation>
    </message>
    <message>
        <source>This note is too high or too loud to be computed.</source>
        <translation>Cette note est trop aiguë ou trop forte pour être calculée.</translation>
    </message>
    <message>
        <source>This note is too long to be computed.</source>
        <translation>Cette note est trop longue pour être calculée.</translation>
    </message>
    <message>
        <source>Too many notes start in one instant: the limit is %1.</source>
        <translation>Trop de notes commencent au même instant&#xa0;: la limite est de %1.</translation>
    </message>
    <message>
        <source>Too many &apos;until&apos;s wait inside one another: the limit is %1.</source>
        <translation>Trop de «&#xa0;until&#xa0;» imbriqués en attente&#xa0;: la limite est de %1.</translation>
    </message>
    <message>
        <source>A loop needs at least one step.</source>
        <translation>Une boucle demande au moins un pas.</translation>
    </message>
    <message>
        <source>This sound&apos;s length depends on itself, or on more than %1 others in a chain.</source>
        <translation>La durée de ce son dépend d’elle-même, ou de plus de %1 autres en cascade.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could mean &apos;%2&apos; or &apos;%3&apos;, since a grammar ignores case.</source>
        <translation>«&#xa0;%1&#xa0;» peut désigner «&#xa0;%2&#xa0;» ou «&#xa0;%3&#xa0;», car une grammaire ignore la casse.</translation>
    </message>
    <message>
        <source>Too many sounds are under way at once: the limit is %1.</source>
        <translation>Trop de sons sont en cours à la fois&#xa0;: la limite est de %1.</translation>
    </message>
    <message>
        <source>a sound</source>
        <translation>un son</translation>
    </message>
    <message>
        <source>Too many effects play into one another: the limit is %1.</source>
        <translation>Trop d’effets s’enchaînent&#xa0;: la limite est de %1.</translation>
    </message>
    <message>
        <source>This is nested too deeply: the limit is %1 levels.</source>
        <translation>Imbrication trop profonde&#xa0;: la limite est de %1 niveaux.</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>un nom</translation>
    </message>
    <message>
        <source>Expected %1 after this.</source>
        <translation>Attendu après ceci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Expected %1, but found &apos;%2&apos;.</source>
        <translation>Attendu&#xa0;: %1. Trouvé&#xa0;: «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>This &apos;%1&apos; has no closing &apos;%2&apos;.</source>
        <translation>Il manque «&#xa0;%2&#xa0;» pour fermer ce «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;|&apos;, &apos;;&apos; or &apos;]&apos;</source>
        <translation>«&#xa0;|&#xa0;», «&#xa0;;&#xa0;» ou «&#xa0;]&#xa0;»</translation>
    </message>
    <message>
        <source>&apos;event&apos; needs a name or a call, such as keydown(k).</source>
        <translation>«&#xa0;event&#xa0;» demande un nom ou un appel, comme keydown(k).</translation>
    </message>
    <message>
        <source>This number is too large.</source>
        <translation>Ce nombre est trop grand.</translation>
    </message>
    <message>
        <source>a value or a sound</source>
        <translation>une valeur ou un son</translation>
    </message>
    <message>
        <source>There is a parameter &apos;%1&apos; already.</source>
        <translation>Il existe déjà un paramètre «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;define&apos; or &apos;class&apos;</source>
        <translation>«&#xa0;define&#xa0;» ou «&#xa0;class&#xa0;»</translation>
    </message>
    <message>
        <source>&apos;def patch&apos; or &apos;on&apos;</source>
        <translation>«&#xa0;def patch&#xa0;» ou «&#xa0;on&#xa0;»</translation>
    </message>
    <message>
        <source>an attribute, such as _hz</source>
        <translation>un attribut, comme _hz</translation>
    </message>
    <message>
        <source>A handler takes one parameter: the new value.</source>
        <translation>Un gestionnaire prend un seul paramètre&#xa0;: la nouvelle valeur.</translation>
    </message>
    <message>
        <source>This class has no indented &apos;def patch(…):&apos;.</source>
        <translation>Cette classe n’a pas de «&#xa0;def patch(…):&#xa0;» indenté.</translation>
    </message>
    <message>
        <source>an indented line</source>
        <translation>une ligne indentée</translation>
    </message>
    <message>
        <source>This value is not used: a patch sounds as its last line. Give it a name, or add it to the next.</source>
        <translation>Cette valeur est inutilisée&#xa0;: le son d’un patch est sa dernière ligne. Nommez-la, ou ajoutez-la à la suivante.</translation>
    </message>
    <message>
        <source>an operator or the end of the line</source>
        <translation>un opérateur ou la fin de la ligne</translation>
    </message>
    <message>
        <source>A block cannot end by naming a value. Add a line that uses &apos;%1&apos;.</source>
        <translation>Un bloc ne peut pas finir en nommant une valeur. Ajoutez une ligne qui utilise «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Expected an operator or the end, but found &apos;%1&apos;.</source>
        <translation>Attendu&#xa0;: un opérateur ou la fin. Trouvé&#xa0;: «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>an audio signal</source>
        <translation>un signal audio</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>rien</translation>
    </message>
    <message>
        <source>a truth value</source>
        <translation>un booléen</translation>
    </message>
    <message>
        <source>a text</source>
        <translation>un texte</translation>
    </message>
    <message>
        <source>a signal</source>
        <translation>un signal</translation>
    </message>
    <message>
        <source>a warp curve</source>
        <translation>une courbe de temps</translation>
    </message>
    <message>
        <source>a shape</source>
        <translation>une forme</translation>
    </message>
    <message>
        <source>an effect</source>
        <translation>un effet</translation>
    </message>
    <message>
        <source>This sound has no attribute %1.</source>
        <translation>Ce son n’a pas d’attribut %1.</translation>
    </message>
    <message>
        <source>A handler cannot play. It can only set its patch&apos;s attributes.</source>
        <translation>Un gestionnaire ne peut pas jouer. Il ne peut que régler les attributs de son patch.</translation>
    </message>
    <message>
        <source>a patch, a shape or a sound file</source>
        <translation>un patch, une forme ou un fichier son</translation>
    </message>
    <message>
        <source>A patch that plays notes cannot hold a score. Put the patch around the score instead.</source>
        <translation>Un patch qui joue des notes ne peut pas contenir de partition. Placez plutôt le patch autour de la partition.</translation>
    </message>
    <message>
        <source>The body of a patch cannot hold a score. Pass the score to the patch as an argument.</source>
        <translation>Le corps d’un patch ne peut pas contenir de partition. Passez la partition en argument au patch.</translation>
    </message>
    <message>
        <source>Fin</source>
        <translation>Aileron</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Sinus</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Triangle</translation>
    </message>
    <message>
        <source>Saw</source>
        <translation>Dent de scie</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Carré</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Impulsion</translation>
    </message>
    <message>
        <source>Organ</source>
        <translation>Orgue</translation>
    </message>
    <message>
        <source>Reed</source>
        <translation>Anche</translation>
    </message>
    <message>
        <source>Soft clip, for a shaper</source>
        <translation>Saturation douce, pour shaper</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
    <message>
        <source>Attack, decay, sustain, release</source>
        <translation>Attaque, déclin, maintien, relâchement</translation>
    </message>
    <message>
        <source>Pluck</source>
        <translation>Pincé</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Soufflet</translation>
    </message>
    <message>
        <source>Arch</source>
        <translation>Arche</translation>
    </message>
    <message>
        <source>Sforzando</source>
        <translation>Sforzando</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>Porte</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>Montée</translation>
    </message>
    <message>
        <source>A shape&apos;s values are numbers from 0 to 4095.</source>
        <translation>Les valeurs d’une forme sont des nombres de 0 à 4095.</translation>
    </message>
    <message>
        <source>A wave has one value on each line.</source>
        <translation>Une onde a une valeur par ligne.</translation>
    </message>
    <message>
        <source>A wave has 4096 values, and this one has more.</source>
        <translation>Une onde a 4096 valeurs, or celle-ci en a davantage.</translation>
    </message>
    <message>
        <source>A wave has 4096 values, and this one has %1.</source>
        <translation>Une onde a 4096 valeurs, or celle-ci en a %1.</translation>
    </message>
    <message>
        <source>An envelope has one pair x,y on each line.</source>
        <translation>Une enveloppe a une paire x,y par ligne.</translation>
    </message>
    <message>
        <source>An envelope&apos;s points go from left to right, but %1 comes after %2.</source>
        <translation>Les points d’une enveloppe vont de gauche à droite, mais %1 vient après %2.</translation>
    </message>
    <message>
        <source>An envelope has one pair x,y on each line, and this file has none.</source>
        <translation>Une enveloppe a une paire x,y par ligne, or ce fichier n’en a aucune.</translation>
    </message>
    <message>
        <source>There is not enough memory for nesting this deep.</source>
        <translation>Mémoire insuffisante pour une imbrication aussi profonde.</translation>
    </message>
    <message>
        <source>Cannot read %1: it is larger than the limit of %2 MB.</source>
        <translation>Impossible de lire %1&#xa0;: il dépasse la limite de %2 Mo.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>Impossible d’écrire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Did you mean &apos;%1&apos;?</source>
        <translation>Vouliez-vous dire «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>This signal swings too often to be followed: the limit is %1 steps.</source>
        <translation>Ce signal oscille trop pour être suivi&#xa0;: la limite est de %1 pas.</translation>
    </message>
    <message>
        <source>Too many signals lie inside one another: the limit is %1.</source>
        <translation>Trop de signaux imbriqués&#xa0;: la limite est de %1.</translation>
    </message>
    <message>
        <source>%1, take %2</source>
        <translation>%1, prise %2</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Mémoire insuffisante pour cette opération.</translation>
    </message>
    <message>
        <source>This is endless, or has more than %1 notes. Put it on a track, and freeze that clip.</source>
        <translation>Ceci est sans fin, ou compte plus de %1 notes. Placez-le sur une piste et figez ce clip.</translation>
    </message>
    <message>
        <source>There are no notes to freeze.</source>
        <translation>Aucune note à figer.</translation>
    </message>
    <message>
        <source>A part of Talea is missing, so it needs to be installed again. %1</source>
        <translation>Une partie de Talea manque&#xa0;; il faut le réinstaller. %1</translation>
    </message>
    <message>
        <source>Or say what to play with --play.</source>
        <translation>Ou indiquez quoi jouer avec --play.</translation>
    </message>
    <message>
        <source>Several things could play: %1. Add an arrangement, or define &apos;main&apos; in a score.</source>
        <translation>Plusieurs choses pourraient jouer&#xa0;: %1. Ajoutez un arrangement, ou définissez &apos;main&apos; dans une partition.</translation>
    </message>
    <message>
        <source>There is nothing to play. Add a grammar or a pattern, or define &apos;main&apos; in a score.</source>
        <translation>Il n’y a rien à jouer. Ajoutez une grammaire ou un motif, ou définissez &apos;main&apos; dans une partition.</translation>
    </message>
    <message>
        <source>A tone</source>
        <translation>Un son</translation>
    </message>
    <message>
        <source>A tone of &apos;%1&apos;</source>
        <translation>Un son de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>More than the limit of %1 tones sounded at once, so the oldest were faded out.</source>
        <translation>La limite de %1 sons simultanés a été dépassée&#xa0;: les plus anciens ont été éteints en fondu.</translation>
    </message>
    <message>
        <source>%1 was left out, since the sounding tones had reached the limit of 1 GB. Put one delay or reverb around the whole part, rather than one in each note.</source>
        <translation>%1 a été omis, car les sons en cours avaient atteint la limite de 1 Go. Placez un seul délai ou une seule réverbération sur toute la partie, plutôt que dans chaque note.</translation>
    </message>
    <message>
        <source>A kit drum, a patch or a sound file, with a pattern.</source>
        <translation>Un élément de batterie, un patch ou un fichier son, avec un motif.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a signal of another tone, and cannot be used here.</source>
        <translation>«&#xa0;%1&#xa0;» est un signal d’un autre son, inutilisable ici.</translation>
    </message>
    <message>
        <source>This patch is too large: the limit is %1 patches in one tone. Is there a recursion that never ends?</source>
        <translation>Ce patch est trop grand&#xa0;: la limite est de %1 patchs par son. Y a-t-il une récursion sans fin&#xa0;?</translation>
    </message>
    <message>
        <source>The stems add up to the mix only to within %1 dB of its peak, since they share an effect that distorts or has a sound of its own.</source>
        <translation>La somme des stems ne rejoint le mixage qu’à %1 dB de sa crête, car ils partagent un effet qui distord ou qui sonne de lui-même.</translation>
    </message>
    <message>
        <source>A patch cannot ask for the arrangement.</source>
        <translation>Un patch ne peut pas faire appel à l’arrangement.</translation>
    </message>
    <message>
        <source>There is no effect named &apos;%1&apos;.</source>
        <translation>Aucun effet ne s’appelle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds a score, so it cannot be an insert.</source>
        <translation>«&#xa0;%1&#xa0;» contient une partition, et ne peut donc pas être un insert.</translation>
    </message>
    <message>
        <source>track %1, bar %2</source>
        <translation>piste %1, mesure %2</translation>
    </message>
    <message>
        <source>track %1</source>
        <translation>piste %1</translation>
    </message>
    <message>
        <source>Bring a sound file to this loudness, such as -14.</source>
        <translation>Amener un fichier son à cette sonie, par exemple -14.</translation>
    </message>
    <message>
        <source>Hold its true peaks to this level (-1, with --lufs).</source>
        <translation>Limiter ses crêtes vraies à ce niveau (-1 avec --lufs).</translation>
    </message>
    <message>
        <source>--normalize goes with neither --lufs nor --ceiling: each sets the level.</source>
        <translation>--normalize ne va ni avec --lufs ni avec --ceiling&#xa0;: chacun fixe le niveau.</translation>
    </message>
    <message>
        <source>The stems together: %1</source>
        <translation>Les stems réunis&#xa0;: %1</translation>
    </message>
    <message>
        <source>Cannot write %1 with --from, --normalize, --lufs or --ceiling: they are for sound files.</source>
        <translation>Impossible d’écrire %1 avec --from, --normalize, --lufs ou --ceiling&#xa0;: ils valent pour les fichiers son.</translation>
    </message>
    <message>
        <source>The sound is too short or too quiet to have a loudness, so its level is unchanged.</source>
        <translation>Le son est trop court ou trop faible pour avoir une sonie&#xa0;; son niveau reste inchangé.</translation>
    </message>
    <message>
        <source>The sound stays %1 LU short of %2 LUFS: under a ceiling of %3 dBTP, more limiting would only crush it.</source>
        <translation>Le son reste à %1 LU sous %2 LUFS&#xa0;: sous un plafond de %3 dBTP, limiter davantage ne ferait que l’écraser.</translation>
    </message>
    <message>
        <source>silence</source>
        <translation>silence</translation>
    </message>
    <message>
        <source>too short or too quiet for LUFS, true peak %1 dBTP</source>
        <translation>trop court ou trop faible pour les LUFS, crête vraie %1 dBTP</translation>
    </message>
    <message>
        <source>%1 LUFS, true peak %2 dBTP</source>
        <translation>%1 LUFS, crête vraie %2 dBTP</translation>
    </message>
    <message>
        <source>Lifts or dips a band by so many decibels.</source>
        <translation>Relève ou creuse une bande de tant de décibels.</translation>
    </message>
    <message>
        <source>Lifts or dips all that lies below a frequency.</source>
        <translation>Relève ou abaisse tout ce qui est sous une fréquence.</translation>
    </message>
    <message>
        <source>Lifts or dips all that lies above a frequency.</source>
        <translation>Relève ou abaisse tout ce qui est au-dessus d’une fréquence.</translation>
    </message>
    <message>
        <source>Echoes alone, up to 16 seconds apart. Damping, from 0 to 1, dulls each one.</source>
        <translation>Les échos seuls, espacés de 16 secondes au plus. L’amortissement, de 0 à 1, assourdit chacun.</translation>
    </message>
    <message>
        <source>The peak level of a sound, as a signal.</source>
        <translation>Le niveau de crête d’un son, comme signal.</translation>
    </message>
    <message>
        <source>Turns a sound down as its key rises above a threshold, in decibels.</source>
        <translation>Baisse un son quand son signal de commande dépasse un seuil, en décibels.</translation>
    </message>
    <message>
        <source>Turns a sound down while its key is below a threshold, in decibels.</source>
        <translation>Baisse un son tant que son signal de commande est sous un seuil, en décibels.</translation>
    </message>
    <message>
        <source>Turns a sound down as far as holds its key&apos;s true peaks to a ceiling, in decibels.</source>
        <translation>Baisse un son juste assez pour tenir les crêtes vraies de son signal de commande sous un plafond, en décibels.</translation>
    </message>
    <message>
        <source>There is no track or bus named &apos;%1&apos; to be the key.</source>
        <translation>Aucune piste ni aucun bus nommé «&#xa0;%1&#xa0;» ne peut servir de commande.</translation>
    </message>
    <message>
        <source>There is no bus named &apos;%1&apos;.</source>
        <translation>Il n’y a pas de bus nommé «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 has no setting named &apos;%2&apos;.</source>
        <translation>%1 n’a pas de réglage nommé «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 has no side input, so it takes no key.</source>
        <translation>%1 n’a pas d’entrée latérale, et ne prend donc pas de commande.</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Piste %1</translation>
    </message>
    <message>
        <source>The sound would go round in a circle: %1.</source>
        <translation>Le son tournerait en rond&#xa0;: %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is set twice here.</source>
        <translation>«&#xa0;%1&#xa0;» est réglé deux fois ici.</translation>
    </message>
    <message>
        <source>On a logarithmic scale, &apos;low&apos; must lie above 0.</source>
        <translation>Sur une échelle logarithmique, «&#xa0;low&#xa0;» doit dépasser 0.</translation>
    </message>
    <message>
        <source>There is no insert %1 here.</source>
        <translation>Il n’y a pas d’insert %1 ici.</translation>
    </message>
    <message>
        <source>There is no send to that bus here.</source>
        <translation>Il n’y a pas de départ vers ce bus ici.</translation>
    </message>
    <message>
        <source>A strip has one send to each bus.</source>
        <translation>Une tranche a un seul départ par bus.</translation>
    </message>
    <message>
        <source>Another bus is named &apos;%1&apos;.</source>
        <translation>Un autre bus se nomme «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>An arrangement holds at most %1 buses.</source>
        <translation>Un arrangement contient au plus %1 bus.</translation>
    </message>
    <message>
        <source>master</source>
        <translation>master</translation>
    </message>
    <message>
        <source>bus %1</source>
        <translation>bus %1</translation>
    </message>
    <message>
        <source>The tempo here, in beats a second. In a patch, it follows the tempo curve.</source>
        <translation>Le tempo ici, en temps par seconde. Dans un patch, il suit la courbe de tempo.</translation>
    </message>
    <message>
        <source>Cannot write %1: &apos;%2&apos; was read from that file.</source>
        <translation>Impossible d’écrire %1&#xa0;: «&#xa0;%2&#xa0;» a été lu dans ce fichier.</translation>
    </message>
    <message>
        <source>Effects and sounds that are no notes, left out</source>
        <translation>Effets et sons qui ne sont pas des notes, omis</translation>
    </message>
    <message>
        <source>Sounds with no MIDI key were given one: %1.</source>
        <translation>Les sons sans touche MIDI en ont reçu une&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The parts need more than one MIDI port. A player that ignores ports mixes them up.</source>
        <translation>Les parties demandent plus d’un port MIDI. Un lecteur qui ignore les ports les mélange.</translation>
    </message>
    <message>
        <source>Notes that share a bend, a controller or a key, for want of a free channel</source>
        <translation>Notes qui partagent une inflexion, un contrôleur ou une touche, faute de canal libre</translation>
    </message>
    <message>
        <source>Notes whose fader is above MIDI&apos;s highest volume, made softer</source>
        <translation>Notes dont le curseur dépasse le volume maximal du MIDI, adoucies</translation>
    </message>
    <message>
        <source>Track %1 claims %2 bytes, but has %3.</source>
        <translation>La piste %1 annonce %2 octets, mais en a %3.</translation>
    </message>
    <message>
        <source>The header claims %1 tracks, but there are %2.</source>
        <translation>L’en-tête annonce %1 pistes, mais il y en a %2.</translation>
    </message>
    <message>
        <source>Parameters of particular synthesisers, left out</source>
        <translation>Paramètres propres à certains synthétiseurs, omis</translation>
    </message>
    <message>
        <source>System-exclusive messages, left out</source>
        <translation>Messages exclusifs, omis</translation>
    </message>
    <message>
        <source>Pressure on single keys, left out</source>
        <translation>Pression sur des touches isolées, omise</translation>
    </message>
    <message>
        <source>Changes to mono mode, left out</source>
        <translation>Passages en mode mono, omis</translation>
    </message>
    <message>
        <source>The MPE timbre of single notes, left out</source>
        <translation>Le timbre MPE de notes isolées, omis</translation>
    </message>
    <message>
        <source>Sound fonts</source>
        <translation>Banques de sons</translation>
    </message>
    <message>
        <source>The sound font %1 is not installed, so %2 stands in for it.</source>
        <translation>La banque de sons %1 n’est pas installée&#xa0;; %2 la remplace.</translation>
    </message>
    <message>
        <source>A spelling is a letter with its accidental, such as &quot;Db&quot; or &quot;F#&quot;.</source>
        <translation>Une graphie est une lettre avec son altération, comme &quot;Db&quot; ou &quot;F#&quot;.</translation>
    </message>
    <message>
        <source>The marks are: %1.</source>
        <translation>Les signes sont&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A key is written like &quot;Eb major&quot; or &quot;F# minor&quot;.</source>
        <translation>Une tonalité s’écrit comme &quot;Eb major&quot; ou &quot;F# minor&quot;.</translation>
    </message>
    <message>
        <source>A part has one lane for each control.</source>
        <translation>Une partie a une ligne pour chaque commande.</translation>
    </message>
    <message>
        <source>A dynamic is one of ppp, pp, p, mp, mf, f, ff and fff in quotes, or a velocity from 1 to 127.</source>
        <translation>Une nuance est ppp, pp, p, mp, mf, f, ff ou fff entre guillemets, ou une vélocité de 1 à 127.</translation>
    </message>
    <message>
        <source>Controllers are numbered from 0 to 127, and this is %1.</source>
        <translation>Les contrôleurs sont numérotés de 0 à 127, et ceci vaut %1.</translation>
    </message>
    <message>
        <source>A controller&apos;s value is from 0 to 127, and this is %1.</source>
        <translation>La valeur d’un contrôleur va de 0 à 127, et ceci vaut %1.</translation>
    </message>
    <message>
        <source>Each note sounds for half its length.</source>
        <translation>Chaque note sonne la moitié de sa durée.</translation>
    </message>
    <message>
        <source>Each note is held in full, and leant on.</source>
        <translation>Chaque note est tenue en entier, et appuyée.</translation>
    </message>
    <message>
        <source>Each note stands out.</source>
        <translation>Chaque note ressort.</translation>
    </message>
    <message>
        <source>Each note is hammered, and a little short.</source>
        <translation>Chaque note est martelée, et un peu courte.</translation>
    </message>
    <message>
        <source>Every voice waits at the end of each note or rest.</source>
        <translation>Toutes les voix attendent à la fin de chaque note ou silence.</translation>
    </message>
    <message>
        <source>The notes are plucked.</source>
        <translation>Les notes sont pincées.</translation>
    </message>
    <message>
        <source>The notes are joined, with no new attack.</source>
        <translation>Les notes sont liées, sans nouvelle attaque.</translation>
    </message>
    <message>
        <source>Passes from one dynamic to another, within held notes too.</source>
        <translation>Passe d’une nuance à l’autre, même dans les notes tenues.</translation>
    </message>
    <message>
        <source>Holds the sustain pedal down until the sound ends.</source>
        <translation>Tient la pédale forte jusqu’à la fin du son.</translation>
    </message>
    <message>
        <source>Moves the notes as they sound, by a number or a signal.</source>
        <translation>Déplace les notes pendant qu’elles sonnent, d’un nombre ou d’un signal.</translation>
    </message>
    <message>
        <source>Sets a MIDI controller for the notes, to a number or a signal.</source>
        <translation>Règle un contrôleur MIDI pour les notes, sur un nombre ou un signal.</translation>
    </message>
    <message>
        <source>Write a part for each player beside the score, and print their names.</source>
        <translation>Écrire, avec le conducteur, une partie par interprète, et afficher leurs noms.</translation>
    </message>
    <message>
        <source>Cannot write %1 with parts: it is not a score.</source>
        <translation>Impossible d’écrire %1 avec des parties&#xa0;: ce n’est pas une partition.</translation>
    </message>
    <message>
        <source>LilyPond made a page that cannot be read.</source>
        <translation>LilyPond a produit une page illisible.</translation>
    </message>
    <message>
        <source>There is no player named &apos;%1&apos;.</source>
        <translation>Aucun interprète ne s’appelle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>LilyPond engraved the score, but says: %1</source>
        <translation>LilyPond a gravé la partition, mais signale&#xa0;: %1</translation>
    </message>
    <message>
        <source>Its archive is damaged: %1.</source>
        <translation>Son archive est endommagée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It unpacks to more than %1 MB.</source>
        <translation>Décompressé, il dépasse %1 Mo.</translation>
    </message>
    <message>
        <source>Its archive holds no score.</source>
        <translation>Son archive ne contient aucune partition.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>Impossible de lire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The piece has music already, and keeps its own tempo.</source>
        <translation>La pièce contient déjà de la musique, et garde son tempo.</translation>
    </message>
    <message>
        <source>These signs were left out: %1.</source>
        <translation>Ces signes ont été omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>MusicXML scores</source>
        <translation>Partitions MusicXML</translation>
    </message>
    <message>
        <source>MusicXML score, compressed</source>
        <translation>Partition MusicXML, compressée</translation>
    </message>
    <message>
        <source>With its repeats played out, it is too long.</source>
        <translation>Avec ses reprises déroulées, c’est trop long.</translation>
    </message>
    <message>
        <source>A bar lasts at most %1 beats.</source>
        <translation>Une mesure dure au plus %1 temps.</translation>
    </message>
    <message>
        <source>A note needs a step from A to G, and an octave.</source>
        <translation>Une note demande un degré de A à G, et une octave.</translation>
    </message>
    <message>
        <source>A note needs a duration.</source>
        <translation>Une note demande une durée.</translation>
    </message>
    <message>
        <source>It is not a MusicXML score: it starts with &lt;%1&gt;.</source>
        <translation>Ce n’est pas une partition MusicXML&#xa0;: cela commence par &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>A score needs from 1 to %1 parts, and this has %2.</source>
        <translation>Une partition demande de 1 à %1 parties, et celle-ci en a %2.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; must hold a number from %2 to %3, and holds &apos;%4&apos;.</source>
        <translation>&lt;%1&gt; doit contenir un nombre de %2 à %3, et contient «&#xa0;%4&#xa0;».</translation>
    </message>
    <message>
        <source>Its elements are nested more than %1 deep.</source>
        <translation>Ses éléments sont imbriqués sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>Its entities expand to too much text.</source>
        <translation>Ses entités produisent trop de texte.</translation>
    </message>
    <message>
        <source>It is not well-formed XML: %1</source>
        <translation>Ce n’est pas du XML bien formé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Notes outside their player&apos;s range</source>
        <translation>Notes hors de l’ambitus de leur interprète</translation>
    </message>
    <message>
        <source>in its own tempo, apart from the others</source>
        <translation>à son propre tempo, indépendamment des autres</translation>
    </message>
    <message>
        <source>with the others</source>
        <translation>avec les autres</translation>
    </message>
    <message>
        <source>Straight</source>
        <translation>Binaire</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>Swing</translation>
    </message>
    <message>
        <source>Swing sixteenths</source>
        <translation>Doubles croches swinguées</translation>
    </message>
    <message>
        <source>Gives the notes to a player, with its sound, clefs and transposition.</source>
        <translation>Confie les notes à un interprète, avec son timbre, ses clés et sa transposition.</translation>
    </message>
    <message>
        <source>Writes the sound in a key, such as &quot;Eb major&quot;.</source>
        <translation>Écrit le son dans une tonalité, comme &quot;Eb major&quot;.</translation>
    </message>
    <message>
        <source>Writes the sound in a meter, such as &quot;7/8&quot; or &quot;2+2+3/8&quot;.</source>
        <translation>Écrit le son dans une mesure, comme &quot;7/8&quot; ou &quot;2+2+3/8&quot;.</translation>
    </message>
    <message>
        <source>Score at sounding pitch</source>
        <translation>Partition en sons réels</translation>
    </message>
</context>
<context>
    <name>talea::Document</name>
    <message>
        <source>Add %1</source>
        <translation>Ajouter %1</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>Supprimer %1</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Renommer %1</translation>
    </message>
</context>
<context>
    <name>talea::ui::ArrangementEditor</name>
    <message>
        <source>Insert</source>
        <translation>Insérer</translation>
    </message>
    <message>
        <source>Open Source</source>
        <translation>Ouvrir la source</translation>
    </message>
    <message>
        <source>Cut Clips</source>
        <translation>Couper les clips</translation>
    </message>
    <message>
        <source>Copy Clips</source>
        <translation>Copier les clips</translation>
    </message>
    <message>
        <source>Paste Clips</source>
        <translation>Coller les clips</translation>
    </message>
    <message>
        <source>Duplicate Clips</source>
        <translation>Dupliquer les clips</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Split Clips</source>
        <translation>Scinder les clips</translation>
    </message>
    <message>
        <source>To split a clip, put the playhead inside it, or right-click it at the place.</source>
        <translation>Pour scinder un clip, placez-y la tête de lecture, ou faites un clic droit à l’endroit voulu.</translation>
    </message>
    <message>
        <source>Loop Clips</source>
        <translation>Boucler les clips</translation>
    </message>
    <message>
        <source>Mute Clips</source>
        <translation>Clips muets</translation>
    </message>
    <message>
        <source>Roll a New Seed</source>
        <translation>Tirer une graine</translation>
    </message>
    <message>
        <source>Freeze into Notes</source>
        <translation>Figer en notes</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Décaler</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Plus tôt</translation>
    </message>
    <message>
        <source>Move Clips</source>
        <translation>Déplacer les clips</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>To the Track Above</source>
        <translation>Vers la piste du dessus</translation>
    </message>
    <message>
        <source>To the Track Below</source>
        <translation>Vers la piste du dessous</translation>
    </message>
    <message>
        <source>Shorter</source>
        <translation>Raccourcir</translation>
    </message>
    <message>
        <source>Trim Clips</source>
        <translation>Rogner les clips</translation>
    </message>
    <message>
        <source>Longer</source>
        <translation>Allonger</translation>
    </message>
    <message>
        <source>Add Track</source>
        <translation>Ajouter une piste</translation>
    </message>
    <message>
        <source>Mute Track</source>
        <translation>Piste muette</translation>
    </message>
    <message>
        <source>Solo Track</source>
        <translation>Piste en solo</translation>
    </message>
    <message>
        <source>Move Track Up</source>
        <translation>Monter la piste</translation>
    </message>
    <message>
        <source>Move Track Down</source>
        <translation>Descendre la piste</translation>
    </message>
    <message>
        <source>Delete Track</source>
        <translation>Supprimer la piste</translation>
    </message>
    <message>
        <source>Automate</source>
        <translation>Automation</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Ajouter un point</translation>
    </message>
    <message>
        <source>Remove Curve</source>
        <translation>Retirer la courbe</translation>
    </message>
    <message>
        <source>Set Loop Range</source>
        <translation>Définir la boucle</translation>
    </message>
    <message>
        <source>Add or Rename Marker…</source>
        <translation>Ajouter ou renommer un repère…</translation>
    </message>
    <message>
        <source>Delete Marker</source>
        <translation>Supprimer le repère</translation>
    </message>
    <message>
        <source>Previous Marker</source>
        <translation>Repère précédent</translation>
    </message>
    <message>
        <source>Next Marker</source>
        <translation>Repère suivant</translation>
    </message>
    <message>
        <source>Change Meter…</source>
        <translation>Changer de métrique…</translation>
    </message>
    <message>
        <source>Loop the Selection</source>
        <translation>Boucler la sélection</translation>
    </message>
    <message>
        <source>Clear the Loop Range</source>
        <translation>Effacer la boucle</translation>
    </message>
    <message>
        <source>Select All Clips</source>
        <translation>Sélectionner tous les clips</translation>
    </message>
    <message>
        <source>Select Previous</source>
        <translation>Sélectionner le précédent</translation>
    </message>
    <message>
        <source>Select Next</source>
        <translation>Sélectionner le suivant</translation>
    </message>
    <message>
        <source>Select Row Above</source>
        <translation>Sélectionner la rangée du dessus</translation>
    </message>
    <message>
        <source>Select Row Below</source>
        <translation>Sélectionner la rangée du dessous</translation>
    </message>
    <message>
        <source>New Note Clip</source>
        <translation>Nouveau clip de notes</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>Clip</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Piste</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Select and Zoom</source>
        <translation>Sélection et zoom</translation>
    </message>
    <message>
        <source>Add Clip</source>
        <translation>Ajouter un clip</translation>
    </message>
    <message>
        <source>Delete Clips</source>
        <translation>Supprimer les clips</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Repère</translation>
    </message>
    <message>
        <source>Name, or nothing to remove it:</source>
        <translation>Nom (vide pour le retirer)&#xa0;:</translation>
    </message>
    <message>
        <source>Set Marker</source>
        <translation>Définir le repère</translation>
    </message>
    <message>
        <source>Record Notes</source>
        <translation>Enregistrer des notes</translation>
    </message>
    <message>
        <source>Add Bus</source>
        <translation>Ajouter un bus</translation>
    </message>
    <message>
        <source>Select the Master</source>
        <translation>Sélectionner le master</translation>
    </message>
    <message>
        <source>Bend Segment</source>
        <translation>Courber le segment</translation>
    </message>
    <message>
        <source>Split by Voice</source>
        <translation>Séparer par voix</translation>
    </message>
    <message>
        <source>Change Key…</source>
        <translation>Changer de tonalité…</translation>
    </message>
    <message>
        <source>Change Tempo…</source>
        <translation>Changer de tempo…</translation>
    </message>
    <message>
        <source>Fermata…</source>
        <translation>Point d’orgue…</translation>
    </message>
    <message>
        <source>Pickup…</source>
        <translation>Anacrouse…</translation>
    </message>
    <message>
        <source>Insert Bars…</source>
        <translation>Insérer des mesures…</translation>
    </message>
    <message>
        <source>Delete Bars…</source>
        <translation>Supprimer des mesures…</translation>
    </message>
</context>
<context>
    <name>talea::ui::ArrangementInspector</name>
    <message>
        <source>Clip</source>
        <translation>Clip</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Point</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Piste</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Pièce</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> temps</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Move Clips</source>
        <translation>Déplacer les clips</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Trim Clips</source>
        <translation>Rogner les clips</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>How much of the source is left out at the front</source>
        <translation>Partie omise au début de la source</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Étirement</translation>
    </message>
    <message>
        <source>Stretch Clips</source>
        <translation>Étirer les clips</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Boucle</translation>
    </message>
    <message>
        <source>Loop Clips</source>
        <translation>Boucler les clips</translation>
    </message>
    <message>
        <source>Loop every</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Whole source</source>
        <translation>Toute la source</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transposer</translation>
    </message>
    <message>
        <source> st</source>
        <translation> dt</translation>
    </message>
    <message>
        <source>Transpose Clips</source>
        <translation>Transposer les clips</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source> dB</source>
        <translation> dB</translation>
    </message>
    <message>
        <source>Change Loudness</source>
        <translation>Modifier le volume</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Inherited</source>
        <translation>Hérité</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Changer de graine</translation>
    </message>
    <message>
        <source>A seed is a whole number, 0 or more.</source>
        <translation>Une graine est un entier positif ou nul.</translation>
    </message>
    <message>
        <source>Clip warp</source>
        <translation>Courbe du clip</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Choose Warp</source>
        <translation>Choisir la courbe de temps</translation>
    </message>
    <message>
        <source>Beat</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source> bpm</source>
        <translation> bpm</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Haut</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Bas</translation>
    </message>
    <message>
        <source>Change Range</source>
        <translation>Modifier la plage</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>Choose Output</source>
        <translation>Choisir la sortie</translation>
    </message>
    <message>
        <source>Track warp</source>
        <translation>Courbe de piste</translation>
    </message>
    <message>
        <source>Change Piece Settings</source>
        <translation>Modifier les réglages de la pièce</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Composer</source>
        <translation>Compositeur</translation>
    </message>
    <message>
        <source>Tempo curve</source>
        <translation>Courbe de tempo</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Régulier</translation>
    </message>
    <message>
        <source>Choose Tempo Curve</source>
        <translation>Choisir la courbe de tempo</translation>
    </message>
    <message>
        <source>Select a clip or a track to see its settings.</source>
        <translation>Sélectionnez un clip ou une piste pour voir ses réglages.</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>Bande</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Courbure</translation>
    </message>
    <message>
        <source>Bend Segment</source>
        <translation>Courber le segment</translation>
    </message>
    <message>
        <source>A lane&apos;s top must lie above its bottom, and on a logarithmic scale that must lie above 0.</source>
        <translation>Le haut d’une bande doit dépasser son bas, qui sur une échelle logarithmique doit dépasser 0.</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmique</translation>
    </message>
    <message>
        <source>Change Scale</source>
        <translation>Changer d’échelle</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Resize Lane</source>
        <translation>Redimensionner la bande</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Voix</translation>
    </message>
    <message>
        <source>Choose Voice</source>
        <translation>Choisir la voix</translation>
    </message>
    <message>
        <source>All voices</source>
        <translation>Toutes les voix</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Interprète</translation>
    </message>
</context>
<context>
    <name>talea::ui::ArrangementView</name>
    <message>
        <source>Tracks</source>
        <translation>Pistes</translation>
    </message>
    <message>
        <source>Choose Tempo Curve</source>
        <translation>Choisir la courbe de tempo</translation>
    </message>
    <message>
        <source>Choose Warp</source>
        <translation>Choisir la courbe de temps</translation>
    </message>
    <message>
        <source>Drag to set the loop range. Double-click to add a marker.</source>
        <translation>Glissez pour définir la boucle. Double-cliquez pour ajouter un repère.</translation>
    </message>
    <message>
        <source>Click to go here, drag to move, double-click to rename.</source>
        <translation>Cliquez pour y aller, glissez pour déplacer, double-cliquez pour renommer.</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Muet</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Drag to trim.</source>
        <translation>Glissez pour rogner.</translation>
    </message>
    <message>
        <source>Drag to trim, or with Shift to stretch.</source>
        <translation>Glissez pour rogner, ou avec Maj pour étirer.</translation>
    </message>
    <message>
        <source>Click to add a point.</source>
        <translation>Cliquez pour ajouter un point.</translation>
    </message>
    <message>
        <source>Drag to move, double-click to delete.</source>
        <translation>Glissez pour déplacer, double-cliquez pour supprimer.</translation>
    </message>
    <message>
        <source>Double-click to open. Drag with Ctrl to copy.</source>
        <translation>Double-cliquez pour ouvrir. Glissez avec Ctrl pour copier.</translation>
    </message>
    <message>
        <source>Drag to bend, double-click to straighten.</source>
        <translation>Glissez pour courber, double-cliquez pour redresser.</translation>
    </message>
    <message>
        <source>Drag to resize the lane.</source>
        <translation>Glissez pour redimensionner la bande.</translation>
    </message>
    <message>
        <source>Click to move the playhead. Right-click for meters, keys, tempos and bars.</source>
        <translation>Cliquez pour déplacer la tête de lecture. Clic droit pour les mesures, tonalités et tempos.</translation>
    </message>
    <message>
        <source>Double-click to change it from here on.</source>
        <translation>Double-cliquez pour la changer à partir d’ici.</translation>
    </message>
</context>
<context>
    <name>talea::ui::Arranger</name>
    <message>
        <source>An arrangement holds at most %1 tracks.</source>
        <translation>Un arrangement contient au plus %1 pistes.</translation>
    </message>
    <message>
        <source>Add Track</source>
        <translation>Ajouter une piste</translation>
    </message>
    <message>
        <source>Move Track</source>
        <translation>Déplacer la piste</translation>
    </message>
    <message>
        <source>This source holds no patch that compiles.</source>
        <translation>Cette source ne contient aucun patch qui compile.</translation>
    </message>
    <message>
        <source>Choose Warp</source>
        <translation>Choisir la courbe de temps</translation>
    </message>
    <message>
        <source>Add Insert</source>
        <translation>Ajouter un insert</translation>
    </message>
    <message>
        <source>Choose Instrument</source>
        <translation>Choisir l’instrument</translation>
    </message>
    <message>
        <source>Add Clip</source>
        <translation>Ajouter un clip</translation>
    </message>
    <message>
        <source>Freeze Clip</source>
        <translation>Figer le clip</translation>
    </message>
    <message>
        <source>Delete Automation</source>
        <translation>Supprimer l’automation</translation>
    </message>
    <message>
        <source>Remove Tempo Curve</source>
        <translation>Retirer la courbe de tempo</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Ajouter un point</translation>
    </message>
    <message>
        <source>Move Point</source>
        <translation>Déplacer le point</translation>
    </message>
    <message>
        <source>Delete Point</source>
        <translation>Supprimer le point</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Move Clips</source>
        <translation>Déplacer les clips</translation>
    </message>
    <message>
        <source>Stretch Clips</source>
        <translation>Étirer les clips</translation>
    </message>
    <message>
        <source>Trim Clips</source>
        <translation>Rogner les clips</translation>
    </message>
    <message>
        <source>Set Loop Range</source>
        <translation>Définir la boucle</translation>
    </message>
    <message>
        <source>Move Marker</source>
        <translation>Déplacer le repère</translation>
    </message>
    <message>
        <source>Mute Track</source>
        <translation>Piste muette</translation>
    </message>
    <message>
        <source>Solo Track</source>
        <translation>Piste en solo</translation>
    </message>
    <message>
        <source>time</source>
        <translation>chrono</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>mesure</translation>
    </message>
    <message>
        <source>loop, markers</source>
        <translation>boucle, repères</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Par défaut</translation>
    </message>
    <message>
        <source>MIDI channel %1</source>
        <translation>Canal MIDI %1</translation>
    </message>
    <message>
        <source>M</source>
        <comment>mute</comment>
        <translation>M</translation>
    </message>
    <message>
        <source>S</source>
        <comment>solo</comment>
        <translation>S</translation>
    </message>
    <message>
        <source>Click to draw a curve.</source>
        <translation>Cliquez pour tracer une courbe.</translation>
    </message>
    <message>
        <source>Drop an asset here for a new track.</source>
        <translation>Déposez une ressource ici pour créer une piste.</translation>
    </message>
    <message>
        <source>Drag a grammar, a pattern, a score or a sound from the project onto a track.
Double-click a track to write notes.</source>
        <translation>Glissez une grammaire, un motif, une partition ou un son du projet sur une piste.
Double-cliquez sur une piste pour écrire des notes.</translation>
    </message>
    <message>
        <source>Bend Segment</source>
        <translation>Courber le segment</translation>
    </message>
    <message>
        <source>Resize Lane</source>
        <translation>Redimensionner la bande</translation>
    </message>
    <message>
        <source>Choose Player</source>
        <translation>Choisir l’interprète</translation>
    </message>
    <message>
        <source>This clip has only one voice.</source>
        <translation>Ce clip n’a qu’une voix.</translation>
    </message>
    <message>
        <source>Split by Voice</source>
        <translation>Séparer par voix</translation>
    </message>
    <message>
        <source>voice %1</source>
        <translation>voix %1</translation>
    </message>
    <message>
        <source>key</source>
        <translation>tonalité</translation>
    </message>
    <message>
        <source>meter</source>
        <translation>métrique</translation>
    </message>
</context>
<context>
    <name>talea::ui::Banners</name>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>talea::ui::BeforeAfterView</name>
    <message>
        <source>Notes before and after the warp</source>
        <translation>Notes avant et après la courbe de temps</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>If used</source>
        <translation>Si appliquée</translation>
    </message>
</context>
<context>
    <name>talea::ui::ChainView</name>
    <message>
        <source>Add Effect</source>
        <translation>Ajouter un effet</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>Va vers</translation>
    </message>
    <message>
        <source>Add Send</source>
        <translation>Ajouter un départ</translation>
    </message>
    <message>
        <source>Its sound goes to %1</source>
        <translation>Son signal va vers %1</translation>
    </message>
</context>
<context>
    <name>talea::ui::ClipEditor</name>
    <message>
        <source>Pencil</source>
        <translation>Crayon</translation>
    </message>
    <message>
        <source>Delete Notes</source>
        <translation>Supprimer les notes</translation>
    </message>
    <message>
        <source>Add Note</source>
        <translation>Ajouter une note</translation>
    </message>
    <message>
        <source>Cut Notes</source>
        <translation>Couper les notes</translation>
    </message>
    <message>
        <source>Copy Notes</source>
        <translation>Copier les notes</translation>
    </message>
    <message>
        <source>Paste at the Playhead</source>
        <translation>Coller à la tête de lecture</translation>
    </message>
    <message>
        <source>Paste Notes</source>
        <translation>Coller les notes</translation>
    </message>
    <message>
        <source>Duplicate Notes</source>
        <translation>Dupliquer les notes</translation>
    </message>
    <message>
        <source>Transpose Notes</source>
        <translation>Transposer les notes</translation>
    </message>
    <message>
        <source>Semitone Up</source>
        <translation>Demi-ton supérieur</translation>
    </message>
    <message>
        <source>Semitone Down</source>
        <translation>Demi-ton inférieur</translation>
    </message>
    <message>
        <source>Octave Up</source>
        <translation>Octave supérieure</translation>
    </message>
    <message>
        <source>Octave Down</source>
        <translation>Octave inférieure</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Plus tôt</translation>
    </message>
    <message>
        <source>Move Notes</source>
        <translation>Déplacer les notes</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>Shorter</source>
        <translation>Raccourcir</translation>
    </message>
    <message>
        <source>Resize Notes</source>
        <translation>Redimensionner les notes</translation>
    </message>
    <message>
        <source>Longer</source>
        <translation>Allonger</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Plus fort</translation>
    </message>
    <message>
        <source>Change Velocity</source>
        <translation>Modifier la vélocité</translation>
    </message>
    <message>
        <source>Softer</source>
        <translation>Moins fort</translation>
    </message>
    <message>
        <source>Quantise</source>
        <translation>Quantifier</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Renverser</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Rétrograder</translation>
    </message>
    <message>
        <source>Legato</source>
        <translation>Legato</translation>
    </message>
    <message>
        <source>Record Notes</source>
        <translation>Enregistrer des notes</translation>
    </message>
    <message>
        <source>Draw Bends</source>
        <translation>Dessiner des inflexions</translation>
    </message>
    <message>
        <source>Staccato</source>
        <translation>Staccato</translation>
    </message>
    <message>
        <source>Tenuto</source>
        <translation>Tenuto</translation>
    </message>
    <message>
        <source>Accent</source>
        <translation>Accent</translation>
    </message>
    <message>
        <source>Marcato</source>
        <translation>Marcato</translation>
    </message>
    <message>
        <source>Fermata</source>
        <translation>Point d’orgue</translation>
    </message>
    <message>
        <source>Slur</source>
        <translation>Liaison</translation>
    </message>
    <message>
        <source>Pizzicato</source>
        <translation>Pizzicato</translation>
    </message>
    <message>
        <source>Crescendo</source>
        <translation>Crescendo</translation>
    </message>
    <message>
        <source>Diminuendo</source>
        <translation>Diminuendo</translation>
    </message>
    <message>
        <source>Pedal</source>
        <translation>Pédale</translation>
    </message>
    <message>
        <source>Voice to edit</source>
        <translation>Voix à modifier</translation>
    </message>
    <message>
        <source>Selects a voice, and keeps edits and lanes to it</source>
        <translation>Sélectionne une voix, et y limite les modifications et les lignes</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Show the Other Tracks</source>
        <translation>Afficher les autres pistes</translation>
    </message>
    <message>
        <source>All voices</source>
        <translation>Toutes les voix</translation>
    </message>
    <message>
        <source>Voice %1</source>
        <translation>Voix %1</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
</context>
<context>
    <name>talea::ui::ClipInspector</name>
    <message>
        <source>Note clip</source>
        <translation>Clip de notes</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> temps</translation>
    </message>
    <message>
        <source>Change Length</source>
        <translation>Modifier la durée</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>In a score</source>
        <translation>En partition</translation>
    </message>
    <message>
        <source>Selected notes</source>
        <translation>Notes sélectionnées</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Transpose Notes</source>
        <translation>Transposer les notes</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Move Notes</source>
        <translation>Déplacer les notes</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Resize Notes</source>
        <translation>Redimensionner les notes</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Vélocité</translation>
    </message>
    <message>
        <source>Change Velocity</source>
        <translation>Modifier la vélocité</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Voix</translation>
    </message>
    <message>
        <source>Change Voice</source>
        <translation>Changer de voix</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Spelling</source>
        <translation>Graphie</translation>
    </message>
    <message>
        <source>Change Spelling</source>
        <translation>Changer la graphie</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Modifier %1</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>Glissé</translation>
    </message>
    <message>
        <source> semitones</source>
        <translation> demi-tons</translation>
    </message>
    <message>
        <source>By how much it is bent at its end</source>
        <translation>De combien elle est infléchie à sa fin</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Soufflet</translation>
    </message>
    <message>
        <source> dB</source>
        <translation> dB</translation>
    </message>
    <message>
        <source>By how much its velocity has grown at its end</source>
        <translation>De combien sa vélocité a augmenté à sa fin</translation>
    </message>
    <message>
        <source>For every note of this voice. The default is the instrument of the clip&apos;s track.</source>
        <translation>Vaut pour toutes les notes de cette voix. Par défaut, c&apos;est l&apos;instrument de la piste du clip.</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Change Instrument</source>
        <translation>Changer d’instrument</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>The sound of the project&apos;s font for this voice, where no instrument is chosen</source>
        <translation>Le son de la banque du projet pour cette voix, quand aucun instrument n’est choisi</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>Change Program</source>
        <translation>Changer de programme</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Change Settings</source>
        <translation>Modifier les réglages</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no list of settings. Write names and numbers, as in: cutoff: 800, index: 2.5</source>
        <translation>« %1 » n&apos;est pas une liste de réglages. Écrivez des noms et des nombres, par exemple : cutoff: 800, index: 2.5</translation>
    </message>
</context>
<context>
    <name>talea::ui::ClipLanes</name>
    <message>
        <source>Another Controller…</source>
        <translation>Autre contrôleur…</translation>
    </message>
    <message>
        <source>Show a Lane</source>
        <translation>Afficher une ligne</translation>
    </message>
    <message>
        <source>Controller:</source>
        <translation>Contrôleur&#xa0;:</translation>
    </message>
</context>
<context>
    <name>talea::ui::CodeAssist</name>
    <message>
        <source>Completions</source>
        <translation>Suggestions</translation>
    </message>
</context>
<context>
    <name>talea::ui::CodeEditor</name>
    <message>
        <source>Cut</source>
        <translation>Couper</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Go to Definition</source>
        <translation>Aller à la définition</translation>
    </message>
    <message>
        <source>Comment or Uncomment</source>
        <translation>Commenter ou décommenter</translation>
    </message>
</context>
<context>
    <name>talea::ui::CommandList</name>
    <message>
        <source>Type a command or an asset&apos;s name</source>
        <translation>Saisissez une commande ou un nom de ressource</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Ouvrir %1</translation>
    </message>
    <message>
        <source>No command or asset has these words.</source>
        <translation>Aucune commande ni ressource ne contient ces mots.</translation>
    </message>
</context>
<context>
    <name>talea::ui::ConsolePane</name>
    <message>
        <source>Interrupted.</source>
        <translation>Interrompu.</translation>
    </message>
    <message>
        <source>Console output</source>
        <translation>Sortie de la console</translation>
    </message>
    <message>
        <source>Console input</source>
        <translation>Saisie de la console</translation>
    </message>
    <message>
        <source>Type an expression and press Return. Try %1 or %2</source>
        <translation>Saisissez une expression, puis Entrée. Essayez %1 ou %2</translation>
    </message>
</context>
<context>
    <name>talea::ui::ControlLaneView</name>
    <message>
        <source>Drag to press the pedal, or to move a press or its ends. Double-click to take one out.</source>
        <translation>Faites glisser pour enfoncer la pédale, ou déplacer un appui ou ses extrémités. Double-cliquez pour en retirer un.</translation>
    </message>
    <message>
        <source>Drag to draw, with Shift in a straight line. Right-click for more.</source>
        <translation>Faites glisser pour dessiner, avec Maj en ligne droite. Clic droit pour le reste.</translation>
    </message>
    <message>
        <source>ped.</source>
        <translation>péd.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Modifier %1</translation>
    </message>
    <message>
        <source>Lift the Pedal</source>
        <translation>Relever la pédale</translation>
    </message>
    <message>
        <source>Clear the Lane</source>
        <translation>Vider la ligne</translation>
    </message>
    <message>
        <source>Hide the Lane</source>
        <translation>Masquer la ligne</translation>
    </message>
    <message>
        <source>Show %1 Semitones Each Way</source>
        <translation>Afficher %1 demi-tons dans chaque sens</translation>
    </message>
</context>
<context>
    <name>talea::ui::CurveCanvas</name>
    <message>
        <source>Move Points</source>
        <translation>Déplacer les points</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Ajouter un point</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Courbure</translation>
    </message>
    <message>
        <source>Scale Points</source>
        <translation>Mettre les points à l’échelle</translation>
    </message>
    <message>
        <source>Draw Line</source>
        <translation>Tracer une ligne</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Dessiner</translation>
    </message>
    <message>
        <source>Points and Zoom</source>
        <translation>Points et zoom</translation>
    </message>
    <message>
        <source>Delete Points</source>
        <translation>Supprimer les points</translation>
    </message>
    <message>
        <source>Select All Points</source>
        <translation>Sélectionner tous les points</translation>
    </message>
    <message>
        <source>Bend Up</source>
        <translation>Courber vers le haut</translation>
    </message>
    <message>
        <source>Bend Down</source>
        <translation>Courber vers le bas</translation>
    </message>
    <message>
        <source>Widen</source>
        <translation>Élargir</translation>
    </message>
    <message>
        <source>Narrow</source>
        <translation>Resserrer</translation>
    </message>
    <message>
        <source>Heighten</source>
        <translation>Amplifier</translation>
    </message>
    <message>
        <source>Flatten</source>
        <translation>Aplatir</translation>
    </message>
    <message>
        <source>Move Left</source>
        <translation>Déplacer à gauche</translation>
    </message>
    <message>
        <source>Move Right</source>
        <translation>Déplacer à droite</translation>
    </message>
    <message>
        <source>Move Far Left</source>
        <translation>Déplacer loin à gauche</translation>
    </message>
    <message>
        <source>Move Far Right</source>
        <translation>Déplacer loin à droite</translation>
    </message>
    <message>
        <source>Point %1: %2</source>
        <translation>Point %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>talea::ui::DevicesDialog</name>
    <message>
        <source>Audio and MIDI</source>
        <translation>Audio et MIDI</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 samples</source>
        <translation>%1 échantillons</translation>
    </message>
    <message>
        <source>Smaller blocks answer sooner, and need a faster computer. JACK sets its own.</source>
        <translation>De petits blocs réduisent la latence, mais demandent un ordinateur plus rapide. JACK impose sa taille.</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Périphérique</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Échantillonnage</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Taille de bloc</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>MIDI</source>
        <translation>MIDI</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>Last input</source>
        <translation>Dernière entrée</translation>
    </message>
    <message>
        <source>None yet. Play a key to test the port.</source>
        <translation>Aucune. Jouez une note pour tester le port.</translation>
    </message>
    <message>
        <source>Running at %1 Hz</source>
        <translation>Actif à %1 Hz</translation>
    </message>
    <message>
        <source>No device is open.</source>
        <translation>Aucun périphérique ouvert.</translation>
    </message>
    <message>
        <source>Controller %1, value %2</source>
        <translation>Contrôleur %1, valeur %2</translation>
    </message>
    <message>
        <source>%1, velocity %2</source>
        <translation>%1, vélocité %2</translation>
    </message>
    <message>
        <source>The system&apos;s default</source>
        <translation>Celui du système</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (non connecté)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>A virtual port, for other programs</source>
        <translation>Port virtuel, pour d’autres logiciels</translation>
    </message>
</context>
<context>
    <name>talea::ui::EditorArea</name>
    <message>
        <source>Open editors</source>
        <translation>Éditeurs ouverts</translation>
    </message>
    <message>
        <source>Move to Other Side</source>
        <translation>Déplacer de l’autre côté</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Close Others</source>
        <translation>Fermer les autres</translation>
    </message>
</context>
<context>
    <name>talea::ui::EqualizerPanel</name>
    <message>
        <source>Low cut</source>
        <translation>Coupe-bas</translation>
    </message>
    <message>
        <source>Low shelf</source>
        <translation>Plateau grave</translation>
    </message>
    <message>
        <source>Bell 1</source>
        <translation>Cloche 1</translation>
    </message>
    <message>
        <source>Bell 2</source>
        <translation>Cloche 2</translation>
    </message>
    <message>
        <source>Bell 3</source>
        <translation>Cloche 3</translation>
    </message>
    <message>
        <source>High shelf</source>
        <translation>Plateau aigu</translation>
    </message>
    <message>
        <source>High cut</source>
        <translation>Coupe-haut</translation>
    </message>
    <message>
        <source>frequency</source>
        <translation>fréquence</translation>
    </message>
    <message>
        <source>gain</source>
        <translation>gain</translation>
    </message>
    <message>
        <source>slope</source>
        <translation>pente</translation>
    </message>
    <message>
        <source>Change the Equaliser</source>
        <translation>Modifier l’égaliseur</translation>
    </message>
</context>
<context>
    <name>talea::ui::EqualizerView</name>
    <message>
        <source>Equaliser curve</source>
        <translation>Courbe de l’égaliseur</translation>
    </message>
    <message>
        <source>Drag a band. The wheel sets a bell&apos;s width or a cut&apos;s slope, and a double click flattens it.</source>
        <translation>Glissez une bande. La molette règle la largeur d’une cloche ou la pente d’une coupure, et un double-clic l’aplatit.</translation>
    </message>
</context>
<context>
    <name>talea::ui::ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Stop at</source>
        <translation>Arrêter à</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source> dB</source>
        <translation> dB</translation>
    </message>
    <message>
        <source>A file for each track</source>
        <translation>Un fichier par piste</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Engrave the first page</source>
        <translation>Graver la première page</translation>
    </message>
    <message>
        <source>A preview needs LilyPond, which is not installed</source>
        <translation>L’aperçu demande LilyPond, qui n’est pas installé</translation>
    </message>
    <message>
        <source>The whole piece</source>
        <translation>Toute la pièce</translation>
    </message>
    <message>
        <source>What the timeline shows</source>
        <translation>Le contenu de la chronologie</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Parcourir…</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>An endless piece needs a length</source>
        <translation>Une pièce sans fin demande une durée</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>16 bits</source>
        <translation>16 bits</translation>
    </message>
    <message>
        <source>24 bits</source>
        <translation>24 bits</translation>
    </message>
    <message>
        <source>32-bit float, never limited</source>
        <translation>32 bits flottants, sans limiteur</translation>
    </message>
    <message>
        <source>Let the tails ring out</source>
        <translation>Laisser résonner</translation>
    </message>
    <message>
        <source>Cut at the written end</source>
        <translation>Couper à la fin écrite</translation>
    </message>
    <message>
        <source>Wrap the tails around, for a loop</source>
        <translation>Reporter les résonances au début (boucle)</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Start at</source>
        <translation>Commencer à</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Échantillonnage</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Stems</source>
        <translation>Stems</translation>
    </message>
    <message>
        <source>A file of this name exists. Replace it?</source>
        <translation>Un fichier de ce nom existe déjà. Le remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>Stems of this name exist. Replace them?</source>
        <translation>Des stems de ce nom existent déjà. Les remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exporté</translation>
    </message>
    <message>
        <source>Exported %1 stems to %2</source>
        <translation>%1 stems exportés dans %2</translation>
    </message>
    <message>
        <source>The export is done, with these remarks:</source>
        <translation>L’export est terminé, avec ces remarques&#xa0;:</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>First page</source>
        <translation>Première page</translation>
    </message>
    <message>
        <source>First Page</source>
        <translation>Première page</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>As mixed</source>
        <translation>Tel que mixé</translation>
    </message>
    <message>
        <source>Normalise the peak</source>
        <translation>Normaliser la crête</translation>
    </message>
    <message>
        <source>Bring to a loudness, under a ceiling</source>
        <translation>Amener à une sonie, sous un plafond</translation>
    </message>
    <message>
        <source>Limit true peaks to a ceiling</source>
        <translation>Limiter les crêtes vraies à un plafond</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Plafond</translation>
    </message>
    <message>
        <source>Also a part for each player</source>
        <translation>Avec une partie par interprète</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Parties</translation>
    </message>
    <message>
        <source>Parts of this name exist. Replace them?</source>
        <translation>Des parties de ce nom existent. Les remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>Exported the score and its parts to %1</source>
        <translation>Conducteur et parties exportés dans %1</translation>
    </message>
</context>
<context>
    <name>talea::ui::Fader</name>
    <message>
        <source>off</source>
        <translation>coupé</translation>
    </message>
</context>
<context>
    <name>talea::ui::FindBar</name>
    <message>
        <source>Aa</source>
        <translation>Aa</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Mot</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Remplacer par</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Respecter la casse</translation>
    </message>
    <message>
        <source>Whole words only</source>
        <translation>Mots entiers seulement</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Tout remplacer</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>Trouvés&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 replaced</source>
        <translation>Remplacés&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>talea::ui::GrammarEditor</name>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Change Start String</source>
        <translation>Modifier la chaîne de départ</translation>
    </message>
    <message>
        <source>New Take</source>
        <translation>Nouvelle prise</translation>
    </message>
    <message>
        <source>Keep This Take</source>
        <translation>Garder cette prise</translation>
    </message>
    <message>
        <source>Keep Take</source>
        <translation>Garder la prise</translation>
    </message>
    <message>
        <source>Star This Take</source>
        <translation>Prise favorite</translation>
    </message>
    <message>
        <source>Select the Branch Above</source>
        <translation>Sélectionner la branche parente</translation>
    </message>
    <message>
        <source>Lock Branch</source>
        <translation>Verrouiller la branche</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Verrouiller</translation>
    </message>
    <message>
        <source>Roll Branch Again</source>
        <translation>Relancer la branche</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>Start string</source>
        <translation>Chaîne de départ</translation>
    </message>
    <message>
        <source>the first rule</source>
        <translation>la première règle</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Previous Twelve Seeds</source>
        <translation>Douze graines précédentes</translation>
    </message>
    <message>
        <source>Next Twelve Seeds</source>
        <translation>Douze graines suivantes</translation>
    </message>
    <message>
        <source>Click to hear. Double-click to keep.</source>
        <translation>Clic&#xa0;: écouter. Double-clic&#xa0;: garder.</translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation>Pas précédent</translation>
    </message>
    <message>
        <source>Step Forward</source>
        <translation>Pas suivant</translation>
    </message>
    <message>
        <source>Save Stage…</source>
        <translation>Enregistrer l’étape…</translation>
    </message>
    <message>
        <source>New Mapping</source>
        <translation>Nouvelle correspondance</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>Prises</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>Programmes</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Pourquoi</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Arbre</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>Correspondance</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrice</translation>
    </message>
    <message>
        <source>Unlock All</source>
        <translation>Tout déverrouiller</translation>
    </message>
    <message>
        <source>Forget Rolls</source>
        <translation>Oublier les relances</translation>
    </message>
    <message>
        <source>Click a note to choose a branch</source>
        <translation>Une note choisit sa branche</translation>
    </message>
</context>
<context>
    <name>talea::ui::GraphView</name>
    <message>
        <source>Graph</source>
        <translation>Graphe</translation>
    </message>
    <message>
        <source>audio rate</source>
        <translation>taux audio</translation>
    </message>
    <message>
        <source>block rate</source>
        <translation>taux de bloc</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>constante</translation>
    </message>
    <message>
        <source>updates</source>
        <translation>mises à jour</translation>
    </message>
</context>
<context>
    <name>talea::ui::HarmonicsView</name>
    <message>
        <source>Harmonics</source>
        <translation>Harmoniques</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Harmonique</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Niveau (dB)</translation>
    </message>
    <message>
        <source>Set Harmonics</source>
        <translation>Régler les harmoniques</translation>
    </message>
    <message>
        <source>%1: %2 dB</source>
        <translation>%1&#xa0;: %2 dB</translation>
    </message>
    <message>
        <source>%1: silent</source>
        <translation>%1&#xa0;: muet</translation>
    </message>
</context>
<context>
    <name>talea::ui::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
</context>
<context>
    <name>talea::ui::InsertSlot</name>
    <message>
        <source>Click for its knobs, or on its lamp to bypass it. Right-click for more.</source>
        <translation>Cliquez pour ses potentiomètres, ou sur son voyant pour le contourner. Clic droit pour plus.</translation>
    </message>
</context>
<context>
    <name>talea::ui::InspectorPane</name>
    <message>
        <source>Inspector</source>
        <translation>Inspecteur</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Pièce</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Composer</source>
        <translation>Compositeur</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>%1 bpm</source>
        <translation>%1 bpm</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Métrique</translation>
    </message>
    <message>
        <source>Click a note in the timeline to see what made it.</source>
        <translation>Cliquez sur une note de la chronologie pour voir son origine.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>Frappe</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>%1, %2 Hz</source>
        <translation>%1, %2 Hz</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Nb de temps</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Vélocité</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Piste</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Voix</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Par défaut</translation>
    </message>
    <message>
        <source>Show what made this note</source>
        <translation>Afficher l’origine de cette note</translation>
    </message>
    <message>
        <source>Made by</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Interprète</translation>
    </message>
    <message>
        <source>%1, out of range</source>
        <translation>%1, hors de l’ambitus</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Pourquoi&#xa0;?</translation>
    </message>
    <message>
        <source>Show the choices that led to this note</source>
        <translation>Montrer les choix qui ont mené à cette note</translation>
    </message>
</context>
<context>
    <name>talea::ui::InstrumentChooser</name>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Par défaut</translation>
    </message>
</context>
<context>
    <name>talea::ui::InversePlot</name>
    <message>
        <source>Beats against time</source>
        <translation>Temps en fonction des secondes</translation>
    </message>
    <message>
        <source>Time (seconds)</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Mesure</translation>
    </message>
</context>
<context>
    <name>talea::ui::KeyboardPane</name>
    <message>
        <source>What the keys play when no handler takes them</source>
        <translation>Ce que jouent les touches quand aucun gestionnaire ne les prend</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Vélocité</translation>
    </message>
    <message>
        <source>Octave Down</source>
        <translation>Octave inférieure</translation>
    </message>
    <message>
        <source>Octave Up</source>
        <translation>Octave supérieure</translation>
    </message>
    <message>
        <source>Type the letters to play. %1 and %2 change the octave, and Shift is the pedal.</source>
        <translation>Tapez les lettres pour jouer. %1 et %2 changent d’octave, et Maj est la pédale.</translation>
    </message>
</context>
<context>
    <name>talea::ui::KnobPanel</name>
    <message>
        <source>MIDI Learn</source>
        <translation>Apprentissage MIDI</translation>
    </message>
    <message>
        <source>Write Knobs into the Source</source>
        <translation>Écrire les potentiomètres dans la source</translation>
    </message>
    <message>
        <source>Return Knobs to the Source&apos;s Values</source>
        <translation>Ramener les potentiomètres aux valeurs de la source</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attributs</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Jouer</translation>
    </message>
    <message>
        <source>CPU</source>
        <translation>CPU</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Drag to turn, or double-click to type. OSC: %1</source>
        <translation>Glissez pour tourner, ou double-cliquez pour saisir. OSC&#xa0;: %1</translation>
    </message>
    <message>
        <source>Mark a number, as in _cutoff:900, and it gets a knob.</source>
        <translation>Marquez un nombre, comme dans _cutoff:900, pour lui donner un potentiomètre.</translation>
    </message>
    <message>
        <source>Move a MIDI controller for %1.</source>
        <translation>Actionnez un contrôleur MIDI pour %1.</translation>
    </message>
    <message>
        <source>Controller %1 turns %2.</source>
        <translation>Le contrôleur %1 règle %2.</translation>
    </message>
    <message>
        <source>The letters on the keys play too, from here, from a knob or from the graph.</source>
        <translation>Les lettres des touches jouent aussi, d’ici, depuis un bouton ou depuis le graphe.</translation>
    </message>
    <message>
        <source>Tones</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>These knobs only try the patch out, and are not saved. To keep a setting, select a track and turn it in that track&apos;s chain.</source>
        <translation>Ces potentiomètres servent à essayer le patch, et ne sont pas enregistrés. Pour garder un réglage, sélectionnez une piste et tournez-le dans sa chaîne.</translation>
    </message>
</context>
<context>
    <name>talea::ui::LevelMeter</name>
    <message>
        <source>Output level</source>
        <translation>Niveau de sortie</translation>
    </message>
    <message>
        <source>Output level, from −60 to 0 dB</source>
        <translation>Niveau de sortie, de −60 à 0 dB</translation>
    </message>
</context>
<context>
    <name>talea::ui::LibraryViewer</name>
    <message>
        <source>Copy into the Project</source>
        <translation>Copier dans le projet</translation>
    </message>
    <message>
        <source>This is built in. A copy in the project takes its place.</source>
        <translation>Ressource intégrée. Une copie dans le projet la remplace.</translation>
    </message>
</context>
<context>
    <name>talea::ui::LiveAttributes</name>
    <message>
        <source>MIDI Learn</source>
        <translation>Apprentissage MIDI</translation>
    </message>
    <message>
        <source>Forget Controller</source>
        <translation>Oublier le contrôleur</translation>
    </message>
</context>
<context>
    <name>talea::ui::LoudnessView</name>
    <message>
        <source>Loudness</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>The loudness since playing started, that of the last three seconds, and the true peak. Click to measure anew.</source>
        <translation>La sonie depuis le début de la lecture, celle des trois dernières secondes, et la crête vraie. Cliquez pour mesurer à nouveau.</translation>
    </message>
    <message>
        <source>3 s</source>
        <translation>3 s</translation>
    </message>
</context>
<context>
    <name>talea::ui::MainWindow</name>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Audio and MIDI…</source>
        <translation>Audio et MIDI…</translation>
    </message>
    <message>
        <source>Piece Settings…</source>
        <translation>Réglages de la pièce…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Éditio&amp;n</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Lecture</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>Nouveau projet</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>Open Recent</source>
        <translation>Projets récents</translation>
    </message>
    <message>
        <source>Clear the List</source>
        <translation>Vider la liste</translation>
    </message>
    <message>
        <source>Open Example</source>
        <translation>Ouvrir un exemple</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Enregistrer sous…</translation>
    </message>
    <message>
        <source>Collect Sound Files</source>
        <translation>Rassembler les fichiers son</translation>
    </message>
    <message>
        <source>Find Missing Sound Files…</source>
        <translation>Retrouver les fichiers son manquants…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Annuler %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Rétablir %1</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Couper</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Find…</source>
        <translation>Rechercher…</translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation>Remplacer…</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>Rechercher le suivant</translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation>Rechercher le précédent</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Compléter</translation>
    </message>
    <message>
        <source>Go to Definition</source>
        <translation>Aller à la définition</translation>
    </message>
    <message>
        <source>Comment or Uncomment</source>
        <translation>Commenter ou décommenter</translation>
    </message>
    <message>
        <source>Next Problem</source>
        <translation>Problème suivant</translation>
    </message>
    <message>
        <source>Commands…</source>
        <translation>Commandes…</translation>
    </message>
    <message>
        <source>Go to the Project Tree</source>
        <translation>Aller à l’arbre du projet</translation>
    </message>
    <message>
        <source>Go to the Editor</source>
        <translation>Aller à l’éditeur</translation>
    </message>
    <message>
        <source>Show the Project Tree</source>
        <translation>Afficher l’arbre du projet</translation>
    </message>
    <message>
        <source>Show the Lower Panes</source>
        <translation>Afficher les volets du bas</translation>
    </message>
    <message>
        <source>Show the Inspector</source>
        <translation>Afficher l’inspecteur</translation>
    </message>
    <message>
        <source>Reset the Layout</source>
        <translation>Réinitialiser la disposition</translation>
    </message>
    <message>
        <source>Editors</source>
        <translation>Éditeurs</translation>
    </message>
    <message>
        <source>Next Editor</source>
        <translation>Éditeur suivant</translation>
    </message>
    <message>
        <source>Previous Editor</source>
        <translation>Éditeur précédent</translation>
    </message>
    <message>
        <source>Move to Other Side</source>
        <translation>Déplacer de l’autre côté</translation>
    </message>
    <message>
        <source>Close Editor</source>
        <translation>Fermer l’éditeur</translation>
    </message>
    <message>
        <source>Timeline View</source>
        <translation>Vue de la chronologie</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Thème</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Comme le système</translation>
    </message>
    <message>
        <source>The language will change when Talea is next started.</source>
        <translation>La langue changera au prochain démarrage de Talea.</translation>
    </message>
    <message>
        <source>Help on This Editor</source>
        <translation>Aide sur cet éditeur</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Tutoriel</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Start Page</source>
        <translation>Page d’accueil</translation>
    </message>
    <message>
        <source>About Talea</source>
        <translation>À propos de Talea</translation>
    </message>
    <message>
        <source>Talea %1

A workstation for composers who work with rules, curves and patterns.</source>
        <translation>Talea %1

Un atelier pour composer avec des règles, des courbes et des motifs.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Add an asset to the project</source>
        <translation>Ajouter une ressource au projet</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projet</translation>
    </message>
    <message>
        <source>The project is empty. Add an asset, or drop files here.</source>
        <translation>Le projet est vide. Ajoutez une ressource, ou déposez des fichiers ici.</translation>
    </message>
    <message>
        <source>Panes</source>
        <translation>Volets</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Chronologie</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>Mixer</source>
        <translation>Mixeur</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>Clavier</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothèque</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problèmes (%1)</translation>
    </message>
    <message>
        <source>Go to the Inspector</source>
        <translation>Aller à l’inspecteur</translation>
    </message>
    <message>
        <source>Go to the Next Control</source>
        <translation>Aller à la commande suivante</translation>
    </message>
    <message>
        <source>Go to the Previous Control</source>
        <translation>Aller à la commande précédente</translation>
    </message>
    <message>
        <source>Score</source>
        <comment>the engraved music</comment>
        <translation>Partition</translation>
    </message>
</context>
<context>
    <name>talea::ui::MixSession</name>
    <message>
        <source>Automate Bypass</source>
        <translation>Automatiser le contournement</translation>
    </message>
    <message>
        <source>Automate</source>
        <translation>Automation</translation>
    </message>
    <message>
        <source>Forget Controller %1</source>
        <translation>Oublier le contrôleur %1</translation>
    </message>
    <message>
        <source>Stop Learning</source>
        <translation>Arrêter l’apprentissage</translation>
    </message>
    <message>
        <source>MIDI Learn for Bypass</source>
        <translation>Apprentissage MIDI du contournement</translation>
    </message>
    <message>
        <source>MIDI Learn</source>
        <translation>Apprentissage MIDI</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Modifier %1</translation>
    </message>
    <message>
        <source>Type a Value</source>
        <translation>Saisir une valeur</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Réinitialiser</translation>
    </message>
    <message>
        <source>Write Automation</source>
        <translation>Écrire l’automation</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Écrire</translation>
    </message>
    <message>
        <source>While the piece plays, record each knob and fader that is moved into its lane</source>
        <translation>Pendant la lecture, enregistrer dans sa bande chaque potentiomètre ou fader déplacé</translation>
    </message>
    <message>
        <source>Send to %1, before the fader. Right-click for more.</source>
        <translation>Départ vers %1, avant le fader. Clic droit pour plus.</translation>
    </message>
    <message>
        <source>Send to %1, after the fader. Right-click for more.</source>
        <translation>Départ vers %1, après le fader. Clic droit pour plus.</translation>
    </message>
    <message>
        <source>Add Insert</source>
        <translation>Ajouter un insert</translation>
    </message>
    <message>
        <source>Choose Bus</source>
        <translation>Choisir le bus</translation>
    </message>
    <message>
        <source>Add Send</source>
        <translation>Ajouter un départ</translation>
    </message>
    <message>
        <source>Add Bus</source>
        <translation>Ajouter un bus</translation>
    </message>
    <message>
        <source>Bypass</source>
        <translation>Contourner</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Descendre</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>An arrangement holds at most %1 buses.</source>
        <translation>Un arrangement contient au plus %1 bus.</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Rename Track</source>
        <translation>Renommer la piste</translation>
    </message>
    <message>
        <source>Rename Bus</source>
        <translation>Renommer le bus</translation>
    </message>
    <message>
        <source>%1 was the key of an effect on %2, which now follows its own sound.</source>
        <translation>%1 commandait un effet sur %2, qui suit désormais son propre son.</translation>
    </message>
    <message>
        <source>Delete Track</source>
        <translation>Supprimer la piste</translation>
    </message>
    <message>
        <source>Delete Bus</source>
        <translation>Supprimer le bus</translation>
    </message>
    <message>
        <source>Move Insert</source>
        <translation>Déplacer l’insert</translation>
    </message>
    <message>
        <source>Remove Insert</source>
        <translation>Retirer l’insert</translation>
    </message>
    <message>
        <source>Paste %1</source>
        <translation>Coller %1</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Préréglages</translation>
    </message>
    <message>
        <source>Open the Patch</source>
        <translation>Ouvrir le patch</translation>
    </message>
    <message>
        <source>New Group Bus</source>
        <translation>Nouveau bus de groupe</translation>
    </message>
    <message>
        <source>New Bus With</source>
        <translation>Nouveau bus avec</translation>
    </message>
    <message>
        <source>Before the Fader</source>
        <translation>Avant le fader</translation>
    </message>
    <message>
        <source>Move Send</source>
        <translation>Déplacer le départ</translation>
    </message>
    <message>
        <source>Remove Send</source>
        <translation>Retirer le départ</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Pan</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Départ</translation>
    </message>
    <message>
        <source>bypass</source>
        <translation>contournement</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>centre</translation>
    </message>
    <message>
        <source>%1 L</source>
        <translation>%1 G</translation>
    </message>
    <message>
        <source>%1 R</source>
        <translation>%1 D</translation>
    </message>
    <message>
        <source>on</source>
        <translation>sur</translation>
    </message>
    <message>
        <source>bypassed</source>
        <translation>contourné</translation>
    </message>
    <message>
        <source>That value follows its lane. To record over it, turn Write on and play.</source>
        <translation>Cette valeur suit sa bande. Pour la réenregistrer, activez Écrire et lancez la lecture.</translation>
    </message>
    <message>
        <source>Record Automation</source>
        <translation>Enregistrer l’automation</translation>
    </message>
    <message>
        <source>Change %1 of %2</source>
        <translation>Modifier %1 de %2</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>Réinitialiser %1</translation>
    </message>
    <message>
        <source>Add Automation</source>
        <translation>Ajouter une automation</translation>
    </message>
    <message>
        <source>Move a MIDI controller for %1.</source>
        <translation>Actionnez un contrôleur MIDI pour %1.</translation>
    </message>
    <message>
        <source>Forget Controller</source>
        <translation>Oublier le contrôleur</translation>
    </message>
    <message>
        <source>Duck Under a Kick</source>
        <translation>S’effacer sous la grosse caisse</translation>
    </message>
    <message>
        <source>Punchy Drums</source>
        <translation>Batterie percutante</translation>
    </message>
    <message>
        <source>Glue for a Bus</source>
        <translation>Liant pour un bus</translation>
    </message>
    <message>
        <source>Dark Echoes Alone</source>
        <translation>Échos sombres seuls</translation>
    </message>
    <message>
        <source>Make Room for the Bass</source>
        <translation>Faire place à la basse</translation>
    </message>
    <message>
        <source>This patch has no knob for: %1.</source>
        <translation>Ce patch n’a pas de potentiomètre pour&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Load Preset</source>
        <translation>Charger un préréglage</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>Enregistrer le préréglage</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nom&#xa0;:</translation>
    </message>
    <message>
        <source>The Patch&apos;s Own Values</source>
        <translation>Les valeurs propres du patch</translation>
    </message>
    <message>
        <source>Delete Preset</source>
        <translation>Supprimer un préréglage</translation>
    </message>
    <message>
        <source>Save Preset…</source>
        <translation>Enregistrer le préréglage…</translation>
    </message>
</context>
<context>
    <name>talea::ui::Mixer</name>
    <message>
        <source>The mixer has a strip for each track. Choose Add › Arrangement to make tracks.</source>
        <translation>Le mixeur a une tranche par piste. Choisissez Ajouter › Arrangement pour créer des pistes.</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Add a bus</source>
        <translation>Ajouter un bus</translation>
    </message>
</context>
<context>
    <name>talea::ui::MixerStrip</name>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>M</source>
        <comment>mute</comment>
        <translation>M</translation>
    </message>
    <message>
        <source>S</source>
        <comment>solo</comment>
        <translation>S</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Pan</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effet</translation>
    </message>
    <message>
        <source>Drag to change, finely with Shift. Double-click to reset.</source>
        <translation>Glissez pour régler, finement avec Maj. Double-cliquez pour réinitialiser.</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>Va vers</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Muet</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Drag, finely with Shift, or click the value to type. Double-click for 0 dB.
The figure on top is the highest peak: click it to clear it.</source>
        <translation>Glissez, finement avec Maj, ou cliquez sur la valeur pour la saisir. Double-clic pour 0 dB.
Le chiffre du haut est la plus haute crête&#xa0;: cliquez pour l’effacer.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Départ</translation>
    </message>
    <message>
        <source>Its sound goes to %1</source>
        <translation>Son signal va vers %1</translation>
    </message>
    <message>
        <source>Show in the Inspector</source>
        <translation>Afficher dans l’inspecteur</translation>
    </message>
    <message>
        <source>Automate</source>
        <translation>Automation</translation>
    </message>
    <message>
        <source>Delete Track</source>
        <translation>Supprimer la piste</translation>
    </message>
    <message>
        <source>Delete Bus</source>
        <translation>Supprimer le bus</translation>
    </message>
</context>
<context>
    <name>talea::ui::NoteRoll</name>
    <message>
        <source>Double-click to add a note, or press Record and play.</source>
        <translation>Double-cliquez pour ajouter une note, ou lancez l’enregistrement et jouez.</translation>
    </message>
    <message>
        <source>vel.</source>
        <translation>vél.</translation>
    </message>
    <message>
        <source>Add Note</source>
        <translation>Ajouter une note</translation>
    </message>
    <message>
        <source>Change Velocity</source>
        <translation>Modifier la vélocité</translation>
    </message>
    <message>
        <source>Resize Notes</source>
        <translation>Redimensionner les notes</translation>
    </message>
    <message>
        <source>Move Notes</source>
        <translation>Déplacer les notes</translation>
    </message>
    <message>
        <source>Delete Notes</source>
        <translation>Supprimer les notes</translation>
    </message>
    <message>
        <source>Bend Note</source>
        <translation>Infléchir la note</translation>
    </message>
    <message>
        <source>Straighten Note</source>
        <translation>Redresser la note</translation>
    </message>
</context>
<context>
    <name>talea::ui::OscControl</name>
    <message>
        <source>Take messages from this computer</source>
        <translation>Recevoir les messages de cet ordinateur</translation>
    </message>
    <message>
        <source>Open Sound Control</source>
        <translation>Open Sound Control</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Recevoir</translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation>Port UDP</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Arrêté</translation>
    </message>
    <message>
        <source>Listening on 127.0.0.1, port %1</source>
        <translation>À l’écoute sur 127.0.0.1, port %1</translation>
    </message>
    <message>
        <source>Last message: %1</source>
        <translation>Dernier message&#xa0;: %1</translation>
    </message>
    <message>
        <source>Not understood: %1</source>
        <translation>Non reconnu&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>talea::ui::PatchEditor</name>
    <message>
        <source>Patch</source>
        <translation>Patch</translation>
    </message>
    <message>
        <source>Play This Patch</source>
        <translation>Jouer ce patch</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothèque</translation>
    </message>
    <message>
        <source>Copy into the Project</source>
        <translation>Copier dans le projet</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instruments</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Effets</translation>
    </message>
    <message>
        <source>%1 (built in)</source>
        <translation>%1 (intégré)</translation>
    </message>
    <message>
        <source>Write a patch above, or open one from the Library, and its graph shows here.</source>
        <translation>Écrivez un patch ci-dessus, ou ouvrez-en un de la Bibliothèque&#xa0;: son graphe s’affichera ici.</translation>
    </message>
    <message>
        <source>This patch has %1 boxes, and no more than %2 are drawn.</source>
        <translation>Ce patch a %1 boîtes&#xa0;; %2 au plus sont dessinées.</translation>
    </message>
    <message>
        <source>Scope: %1</source>
        <translation>Oscillo&#xa0;: %1</translation>
    </message>
    <message>
        <source>Scope: out</source>
        <translation>Oscillo&#xa0;: sortie</translation>
    </message>
    <message>
        <source>The knobs can be written into the source once its errors are mended.</source>
        <translation>Les potentiomètres pourront être écrits dans la source une fois ses erreurs corrigées.</translation>
    </message>
    <message>
        <source>%1 starts from no plain number, so its value is heard but not written.</source>
        <translation>%1 ne part pas d’un simple nombre&#xa0;: sa valeur s’entend, mais n’est pas écrite.</translation>
    </message>
    <message>
        <source>Turn a Knob</source>
        <translation>Tourner un potentiomètre</translation>
    </message>
    <message>
        <source>Go to the Graph</source>
        <translation>Aller au graphe</translation>
    </message>
</context>
<context>
    <name>talea::ui::PatchPanel</name>
    <message>
        <source>Drag to turn, double-click to type, right-click for more.</source>
        <translation>Glissez pour tourner, double-cliquez pour saisir, clic droit pour plus.</translation>
    </message>
    <message>
        <source>Fold or Unfold</source>
        <translation>Plier ou déplier</translation>
    </message>
    <message>
        <source>Drag to reorder, or press Ctrl+Up or Ctrl+Down</source>
        <translation>Glissez pour réordonner, ou pressez Ctrl+Haut ou Ctrl+Bas</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Oscilloscope</translation>
    </message>
    <message>
        <source>On, or Bypassed</source>
        <translation>Actif ou contourné</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>This patch has no knobs.</source>
        <translation>Ce patch n’a pas de potentiomètres.</translation>
    </message>
    <message>
        <source>Its own sound</source>
        <translation>Son propre son</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Choose Key</source>
        <translation>Choisir la commande</translation>
    </message>
    <message>
        <source>The track or bus that steers it, from before that one&apos;s fader</source>
        <translation>La piste ou le bus qui le commande, pris avant son fader</translation>
    </message>
    <message>
        <source>Remove Those Settings</source>
        <translation>Retirer ces réglages</translation>
    </message>
    <message>
        <source>Remove Settings</source>
        <translation>Retirer des réglages</translation>
    </message>
    <message>
        <source>This patch has no knob for: %1.</source>
        <translation>Ce patch n’a pas de potentiomètre pour&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Change Program</source>
        <translation>Changer de programme</translation>
    </message>
</context>
<context>
    <name>talea::ui::PatternEditor</name>
    <message>
        <source>Expression</source>
        <translation>Expression</translation>
    </message>
    <message>
        <source>Type any track to see it as a grid: intro |+ 4 |* verse</source>
        <translation>Saisissez une piste pour la voir en grille&#xa0;: intro |+ 4 |* verse</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>Ajouter une rangée</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>Swing</translation>
    </message>
    <message>
        <source>The first step&apos;s share of each pair: 50% is straight, 67% a triplet feel</source>
        <translation>Part du premier pas de chaque paire&#xa0;: 50&#xa0;% binaire, 67&#xa0;% ternaire</translation>
    </message>
    <message>
        <source>Swing step</source>
        <translation>Pas du swing</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>Bande</translation>
    </message>
    <message>
        <source>What the lane below the grid shows and edits (L)</source>
        <translation>Ce que la bande sous la grille affiche et modifie (L)</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Vélocité</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Probabilité</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Change Swing</source>
        <translation>Modifier le swing</translation>
    </message>
    <message>
        <source>Next Lane</source>
        <translation>Bande suivante</translation>
    </message>
    <message>
        <source>Show the Running Loop</source>
        <translation>Afficher la boucle en cours</translation>
    </message>
    <message>
        <source>Repeat the Pattern</source>
        <translation>Répéter le motif</translation>
    </message>
    <message>
        <source>Keep as New Pattern</source>
        <translation>Créer un motif</translation>
    </message>
    <message>
        <source>Replace This Pattern</source>
        <translation>Remplacer ce motif</translation>
    </message>
    <message>
        <source>Replace Pattern</source>
        <translation>Remplacer le motif</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>This is the running loop.</source>
        <translation>Voici la boucle en cours.</translation>
    </message>
    <message>
        <source>This is the expression below.</source>
        <translation>Voici l’expression ci-dessous.</translation>
    </message>
    <message>
        <source>This is not a track, so it has no grid.</source>
        <translation>Ce n’est pas une piste&#xa0;: il n’y a donc pas de grille.</translation>
    </message>
    <message>
        <source>This loop has stopped.</source>
        <translation>Cette boucle est arrêtée.</translation>
    </message>
    <message>
        <source>A grid holds at most %1 rows.</source>
        <translation>Une grille contient au plus %1 rangées.</translation>
    </message>
    <message>
        <source>Find Sound File</source>
        <translation>Retrouver le fichier son</translation>
    </message>
    <message>
        <source>Locate File</source>
        <translation>Localiser le fichier</translation>
    </message>
    <message>
        <source>Change Instrument</source>
        <translation>Changer d’instrument</translation>
    </message>
    <message>
        <source>Record Hits</source>
        <translation>Enregistrer des frappes</translation>
    </message>
</context>
<context>
    <name>talea::ui::PianoKeyboard</name>
    <message>
        <source>Piano keyboard</source>
        <translation>Clavier de piano</translation>
    </message>
</context>
<context>
    <name>talea::ui::PianoRoll</name>
    <message>
        <source>Piano roll</source>
        <translation>Piano roll</translation>
    </message>
    <message>
        <source>%1, voice %2, velocity %3</source>
        <translation>%1, voix %2, vélocité %3</translation>
    </message>
</context>
<context>
    <name>talea::ui::PieceDialog</name>
    <message>
        <source>Piece Settings</source>
        <translation>Réglages de la pièce</translation>
    </message>
    <message>
        <source>None: a steady tempo</source>
        <translation>Aucune&#xa0;: tempo régulier</translation>
    </message>
    <message>
        <source>Equal temperament</source>
        <translation>Tempérament égal</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Pièce</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Composer</source>
        <translation>Compositeur</translation>
    </message>
    <message>
        <source>Tempo curve</source>
        <translation>Courbe de tempo</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Accordage</translation>
    </message>
    <message>
        <source>Voices</source>
        <translation>Voix</translation>
    </message>
    <message>
        <source>Output of voice %1</source>
        <translation>Sortie de la voix %1</translation>
    </message>
    <message>
        <source>Its instrument</source>
        <translation>Son instrument</translation>
    </message>
    <message>
        <source>The piece&apos;s tuning</source>
        <translation>Accordage de la pièce</translation>
    </message>
    <message>
        <source>Tuning of voice %1</source>
        <translation>Accordage de la voix %1</translation>
    </message>
    <message>
        <source>Voice %1</source>
        <translation>Voix %1</translation>
    </message>
    <message>
        <source>Change Piece Settings</source>
        <translation>Modifier les réglages de la pièce</translation>
    </message>
    <message>
        <source>Sound font</source>
        <translation>Banque de sons</translation>
    </message>
</context>
<context>
    <name>talea::ui::PlayActions</name>
    <message>
        <source>Play or Stop</source>
        <translation>Lecture ou arrêt</translation>
    </message>
    <message>
        <source>Play the Whole Piece</source>
        <translation>Jouer toute la pièce</translation>
    </message>
    <message>
        <source>Run This Editor</source>
        <translation>Exécuter cet éditeur</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêt</translation>
    </message>
    <message>
        <source>Silence Everything</source>
        <translation>Couper tous les sons</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Go to the Start</source>
        <translation>Aller au début</translation>
    </message>
    <message>
        <source>Back a Bar</source>
        <translation>Mesure précédente</translation>
    </message>
    <message>
        <source>Forward a Bar</source>
        <translation>Mesure suivante</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Boucle</translation>
    </message>
    <message>
        <source>Metronome</source>
        <translation>Métronome</translation>
    </message>
    <message>
        <source>New Seed</source>
        <translation>Nouvelle graine</translation>
    </message>
    <message>
        <source>Freeze the Timeline into Notes</source>
        <translation>Figer la chronologie en notes</translation>
    </message>
    <message>
        <source>Nothing was recorded. Play on the Keyboard pane, or on a MIDI input.</source>
        <translation>Rien n’a été enregistré. Jouez dans le volet Clavier ou sur une entrée MIDI.</translation>
    </message>
</context>
<context>
    <name>talea::ui::PresetChooser</name>
    <message>
        <source>%1 (kit)</source>
        <translation>%1 (batterie)</translation>
    </message>
    <message>
        <source>%1 (bank %2)</source>
        <translation>%1 (banque %2)</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>Program %1, bank %2</source>
        <translation>Programme %1, banque %2</translation>
    </message>
    <message>
        <source>Program %1</source>
        <translation>Programme %1</translation>
    </message>
</context>
<context>
    <name>talea::ui::ProblemsPane</name>
    <message>
        <source>No problems. Errors and warnings appear here as you work.</source>
        <translation>Aucun problème. Les erreurs et avertissements s’affichent ici au fil du travail.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>There are no problems.</source>
        <translation>Aucun problème.</translation>
    </message>
</context>
<context>
    <name>talea::ui::ProjectFiles</name>
    <message>
        <source>Talea projects</source>
        <translation>Projets Talea</translation>
    </message>
    <message>
        <source>Autosave is failing, so save your work yourself. %1</source>
        <translation>L’enregistrement automatique échoue&#xa0;: enregistrez vous-même votre travail. %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>This project is open in another window too. Saving in one replaces what the other saved.</source>
        <translation>Ce projet est aussi ouvert dans une autre fenêtre. Enregistrer dans l’une écrase ce que l’autre a enregistré.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Enregistrer sous…</translation>
    </message>
    <message>
        <source>The example cannot be opened.</source>
        <translation>Impossible d’ouvrir l’exemple.</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>Impossible d’ouvrir le fichier.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>All that Talea opens</source>
        <translation>Tout ce que Talea ouvre</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>All that Talea imports</source>
        <translation>Tout ce que Talea importe</translation>
    </message>
    <message>
        <source>Not everything could be imported.</source>
        <translation>Tout n’a pas pu être importé.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>The file has changed on disk since this window read it.</source>
        <translation>Le fichier a changé sur le disque depuis que cette fenêtre l’a lu.</translation>
    </message>
    <message>
        <source>Replace It</source>
        <translation>Le remplacer</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Enregistrer sous</translation>
    </message>
    <message>
        <source>A project of this name exists. Replace it?</source>
        <translation>Un projet de ce nom existe déjà. Le remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>Some sound files lie outside the project&apos;s folder, and would be left behind if it moved.</source>
        <translation>Certains fichiers son sont hors du dossier du projet et ne le suivraient pas s’il était déplacé.</translation>
    </message>
    <message>
        <source>Collect Them</source>
        <translation>Les rassembler</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open.</source>
        <translation>Le projet n’a pas été enregistré. Votre travail reste ouvert.</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Modifications non enregistrées</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Enregistrer les modifications de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>The project&apos;s file has been moved or deleted.</source>
        <translation>Le fichier du projet a été déplacé ou supprimé.</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>Le réenregistrer</translation>
    </message>
    <message>
        <source>The project&apos;s file has changed on disk.</source>
        <translation>Le fichier du projet a changé sur le disque.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Keep This Version</source>
        <translation>Garder cette version</translation>
    </message>
    <message>
        <source>Talea did not close properly. It kept your unsaved work on “%1” from %2.</source>
        <translation>Talea ne s’est pas fermé correctement. Votre travail non enregistré sur «&#xa0;%1&#xa0;» a été conservé (%2).</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Récupérer</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>The work cannot be recovered.</source>
        <translation>Impossible de récupérer le travail.</translation>
    </message>
    <message>
        <source>Sound files are missing: %1</source>
        <translation>Fichiers son manquants&#xa0;: %1</translation>
    </message>
    <message>
        <source>Search a Folder…</source>
        <translation>Chercher dans un dossier…</translation>
    </message>
    <message>
        <source>No sound file is missing.</source>
        <translation>Aucun fichier son ne manque.</translation>
    </message>
    <message>
        <source>Search for Sound Files</source>
        <translation>Rechercher les fichiers son</translation>
    </message>
    <message>
        <source>Searching for the sound files…</source>
        <translation>Recherche des fichiers son…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Find Sound Files</source>
        <translation>Retrouver les fichiers son</translation>
    </message>
    <message>
        <source>Sound files found: %1</source>
        <translation>Fichiers son retrouvés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Copying the sound files…</source>
        <translation>Copie des fichiers son…</translation>
    </message>
    <message>
        <source>Collect Sound Files</source>
        <translation>Rassembler les fichiers son</translation>
    </message>
    <message>
        <source>Every sound file is in the project&apos;s folder already.</source>
        <translation>Tous les fichiers son sont déjà dans le dossier du projet.</translation>
    </message>
    <message>
        <source>Sound files copied into the project&apos;s folder: %1</source>
        <translation>Fichiers son copiés dans le dossier du projet&#xa0;: %1</translation>
    </message>
    <message>
        <source>The sound files were not collected.</source>
        <translation>Les fichiers son n’ont pas été rassemblés.</translation>
    </message>
    <message>
        <source>Talea</source>
        <translation>Talea</translation>
    </message>
</context>
<context>
    <name>talea::ui::ProjectTree</name>
    <message>
        <source>&amp;Add</source>
        <translation>A&amp;jouter</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projet</translation>
    </message>
    <message>
        <source>Audition Asset</source>
        <translation>Écouter la ressource</translation>
    </message>
    <message>
        <source>Rename Asset</source>
        <translation>Renommer la ressource</translation>
    </message>
    <message>
        <source>Duplicate Asset</source>
        <translation>Dupliquer la ressource</translation>
    </message>
    <message>
        <source>Delete Asset</source>
        <translation>Supprimer la ressource</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>Prise %1</translation>
    </message>
    <message>
        <source>The settings of the piece</source>
        <translation>Les réglages de la pièce</translation>
    </message>
    <message>
        <source>“%1” is in use:</source>
        <translation>La ressource «&#xa0;%1&#xa0;» est utilisée&#xa0;:</translation>
    </message>
    <message>
        <source>Delete Anyway</source>
        <translation>Supprimer quand même</translation>
    </message>
</context>
<context>
    <name>talea::ui::RecordingEditor</name>
    <message>
        <source>No key was played in this recording.</source>
        <translation>Aucune touche n’a été jouée dans cet enregistrement.</translation>
    </message>
    <message>
        <source>Score to replay to</source>
        <translation>Partition destinataire</translation>
    </message>
    <message>
        <source>The score whose handlers answer these keys</source>
        <translation>La partition dont les gestionnaires répondent à ces touches</translation>
    </message>
    <message>
        <source>What the keys play when no handler takes them</source>
        <translation>Ce que jouent les touches quand aucun gestionnaire ne les prend</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Rejouer</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>on</source>
        <translation>sur</translation>
    </message>
    <message>
        <source>Choose Score</source>
        <translation>Choisir la partition</translation>
    </message>
    <message>
        <source>Choose Instrument</source>
        <translation>Choisir l’instrument</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Touches</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Contrôles</translation>
    </message>
    <message>
        <source>These are the keys as they were played. Change the score, and the timeline shows its new answer.</source>
        <translation>Voici les touches telles qu’elles ont été jouées. Modifiez la partition&#xa0;: la chronologie affiche sa nouvelle réponse.</translation>
    </message>
    <message>
        <source>No score</source>
        <translation>Sans partition</translation>
    </message>
</context>
<context>
    <name>talea::ui::ReductionMeter</name>
    <message>
        <source>Gain reduction</source>
        <translation>Réduction de gain</translation>
    </message>
    <message>
        <source>By how much it turns the sound down</source>
        <translation>De combien il baisse le son</translation>
    </message>
</context>
<context>
    <name>talea::ui::RowInspector</name>
    <message>
        <source>Gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Pan</translation>
    </message>
    <message>
        <source>Reverb</source>
        <translation>Réverb</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Écho</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> temps</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Attack</source>
        <translation>Attaque</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Relâchement</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>1/4 triplets</source>
        <translation>1/4 en triolets</translation>
    </message>
    <message>
        <source>1/8 triplets</source>
        <translation>1/8 en triolets</translation>
    </message>
    <message>
        <source>1/16 triplets</source>
        <translation>1/16 en triolets</translation>
    </message>
    <message>
        <source>5 to a beat</source>
        <translation>5 par temps</translation>
    </message>
    <message>
        <source>7 to a beat</source>
        <translation>7 par temps</translation>
    </message>
    <message>
        <source>5 to 4 beats</source>
        <translation>5 pour 4 temps</translation>
    </message>
    <message>
        <source>7 to 4 beats</source>
        <translation>7 pour 4 temps</translation>
    </message>
    <message>
        <source> semitones</source>
        <translation> demi-tons</translation>
    </message>
    <message>
        <source>Find the File…</source>
        <translation>Retrouver le fichier…</translation>
    </message>
    <message>
        <source> steps</source>
        <translation> pas</translation>
    </message>
    <message>
        <source>Cycle when short</source>
        <translation>Boucler si plus courte</translation>
    </message>
    <message>
        <source>Selected hits</source>
        <translation>Frappes sélectionnées</translation>
    </message>
    <message>
        <source>Change Steps</source>
        <translation>Modifier les pas</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Vélocité</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Probabilité</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Rangée</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>A row that is shorter than the longest starts again. Otherwise it rests.</source>
        <translation>Une rangée plus courte que la plus longue recommence. Sinon, elle se tait.</translation>
    </message>
    <message>
        <source>Change Instrument</source>
        <translation>Changer d’instrument</translation>
    </message>
    <message>
        <source>Change Row Length</source>
        <translation>Modifier la durée de la rangée</translation>
    </message>
    <message>
        <source>Change Step Length</source>
        <translation>Modifier la durée du pas</translation>
    </message>
    <message>
        <source>Cycle Row</source>
        <translation>Boucler la rangée</translation>
    </message>
    <message>
        <source>Change Level</source>
        <translation>Modifier le niveau</translation>
    </message>
    <message>
        <source>Change Pan</source>
        <translation>Modifier le panoramique</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Effets</translation>
    </message>
    <message>
        <source>Add Effect</source>
        <translation>Ajouter un effet</translation>
    </message>
    <message>
        <source>Remove Effect</source>
        <translation>Retirer l’effet</translation>
    </message>
    <message>
        <source>Change Effect</source>
        <translation>Modifier l’effet</translation>
    </message>
    <message>
        <source>%1 beats</source>
        <translation>%1 temps</translation>
    </message>
    <message>
        <source>MIDI key</source>
        <translation>Touche MIDI</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Change MIDI Key</source>
        <translation>Changer la touche MIDI</translation>
    </message>
</context>
<context>
    <name>talea::ui::RowInstruments</name>
    <message>
        <source>There is no instrument named &apos;%1&apos;.</source>
        <translation>Aucun instrument ne s’appelle «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>talea::ui::ScopeView</name>
    <message>
        <source>Scope and spectrum</source>
        <translation>Oscilloscope et spectre</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>100 Hz</source>
        <translation>100 Hz</translation>
    </message>
    <message>
        <source>1 kHz</source>
        <translation>1 kHz</translation>
    </message>
    <message>
        <source>10 kHz</source>
        <translation>10 kHz</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
</context>
<context>
    <name>talea::ui::ScoreEditor</name>
    <message>
        <source>Play This Definition</source>
        <translation>Jouer cette définition</translation>
    </message>
    <message>
        <source>Definitions</source>
        <translation>Définitions</translation>
    </message>
</context>
<context>
    <name>talea::ui::ScorePane</name>
    <message>
        <source>Zoom Score Out</source>
        <translation>Réduire la partition</translation>
    </message>
    <message>
        <source>Zoom Score In</source>
        <translation>Agrandir la partition</translation>
    </message>
    <message>
        <source>Fit Score</source>
        <translation>Ajuster la partition</translation>
    </message>
    <message>
        <source>Pages are engraved by LilyPond, which is free. Install the package “lilypond”, or get it from lilypond.org, and open this pane again.</source>
        <translation>Les pages sont gravées par LilyPond, qui est libre. Installez le paquet «&#xa0;lilypond&#xa0;», ou procurez-vous-le sur lilypond.org, puis rouvrez ce volet.</translation>
    </message>
    <message>
        <source>This plays no notes yet.</source>
        <translation>Ceci ne joue encore aucune note.</translation>
    </message>
    <message>
        <source>Engraving…</source>
        <translation>Gravure…</translation>
    </message>
</context>
<context>
    <name>talea::ui::ScoreView</name>
    <message>
        <source>Engraved score</source>
        <translation>Partition gravée</translation>
    </message>
</context>
<context>
    <name>talea::ui::ShapeBoard</name>
    <message>
        <source>%1 (from %2)</source>
        <translation>%1 (de %2)</translation>
    </message>
</context>
<context>
    <name>talea::ui::ShapeCanvas</name>
    <message>
        <source>%1°, %2</source>
        <translation>%1°, %2</translation>
    </message>
    <message>
        <source>%1 s, %2%</source>
        <translation>%1 s, %2&#xa0;%</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Phase (cycles)</source>
        <translation>Phase (cycles)</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Time (seconds)</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>%1, %2  (%3)</source>
        <translation>%1, %2  (%3)</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Ajouter un point</translation>
    </message>
    <message>
        <source>Move Points</source>
        <translation>Déplacer les points</translation>
    </message>
    <message>
        <source>Delete Points</source>
        <translation>Supprimer les points</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Courbure</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Dessiner</translation>
    </message>
    <message>
        <source>Click to add a point, or draw with the pencil.</source>
        <translation>Cliquez pour ajouter un point, ou dessinez au crayon.</translation>
    </message>
    <message>
        <source>does not stretch</source>
        <translation>ne s’étire pas</translation>
    </message>
    <message>
        <source>sustain</source>
        <translation>maintien</translation>
    </message>
</context>
<context>
    <name>talea::ui::ShapeEditor</name>
    <message>
        <source>Hold a Note</source>
        <translation>Tenir une note</translation>
    </message>
    <message>
        <source>Key of the held note</source>
        <translation>Hauteur de la note tenue</translation>
    </message>
    <message>
        <source>Points Tool</source>
        <translation>Outil Points</translation>
    </message>
    <message>
        <source>Pencil Tool</source>
        <translation>Outil Crayon</translation>
    </message>
    <message>
        <source>Line Tool</source>
        <translation>Outil Ligne</translation>
    </message>
    <message>
        <source>Snap to the Grid</source>
        <translation>Aimanter à la grille</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformer</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Renverser</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Rétrograder</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Miroir</translation>
    </message>
    <message>
        <source>Mirror and Invert</source>
        <translation>Miroir renversé</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Normaliser</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Lisser</translation>
    </message>
    <message>
        <source>Remove DC</source>
        <translation>Retirer le décalage CC</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Start From</source>
        <translation>Modèles</translation>
    </message>
    <message>
        <source>Shape File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Open a Shape or a Single Cycle…</source>
        <translation>Ouvrir une forme ou un cycle…</translation>
    </message>
    <message>
        <source>Save the Shape or a Single Cycle…</source>
        <translation>Enregistrer la forme ou un cycle…</translation>
    </message>
    <message>
        <source>The active shape</source>
        <translation>La forme active</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Show up to four shapes, drawn or generated</source>
        <translation>Afficher jusqu’à quatre formes, dessinées ou générées</translation>
    </message>
    <message>
        <source>Tile</source>
        <translation>Mosaïque</translation>
    </message>
    <message>
        <source>Next Shape</source>
        <translation>Forme suivante</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Figer</translation>
    </message>
    <message>
        <source>Make a Patch</source>
        <translation>Créer un patch</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>The clipboard holds no shape. Copy one, or some of its points, first.</source>
        <translation>Le presse-papiers ne contient pas de forme. Copiez d’abord une forme, ou certains de ses points.</translation>
    </message>
    <message>
        <source>Sustain Here</source>
        <translation>Maintien ici</translation>
    </message>
    <message>
        <source>Rigid up to Here</source>
        <translation>Rigide jusqu’ici</translation>
    </message>
    <message>
        <source>Generated shape</source>
        <translation>Forme générée</translation>
    </message>
    <message>
        <source>Occurrence</source>
        <translation>Occurrence</translation>
    </message>
    <message>
        <source>A grammar makes this shape, so it follows the seed. Freeze it to edit a copy by hand.</source>
        <translation>Une grammaire produit cette forme, qui suit donc la graine. Figez-la pour en modifier une copie à la main.</translation>
    </message>
    <message>
        <source> of %1</source>
        <translation> sur %1</translation>
    </message>
    <message>
        <source>Open a Shape or a Single Cycle</source>
        <translation>Ouvrir une forme ou un cycle</translation>
    </message>
    <message>
        <source>Shapes and sounds (*.wave *.env *.wav *.aif *.aiff *.flac *.ogg *.mp3);;All files (*)</source>
        <translation>Formes et sons (*.wave *.env *.wav *.aif *.aiff *.flac *.ogg *.mp3);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Open Shape</source>
        <translation>Ouvrir une forme</translation>
    </message>
    <message>
        <source>Wave (*.wave)</source>
        <translation>Onde (*.wave)</translation>
    </message>
    <message>
        <source>Envelope (*.env)</source>
        <translation>Enveloppe (*.env)</translation>
    </message>
    <message>
        <source>Single cycle of 2,048 samples (*.wav)</source>
        <translation>Cycle de 2048 échantillons (*.wav)</translation>
    </message>
    <message>
        <source>Save the Shape or a Single Cycle</source>
        <translation>Enregistrer la forme ou un cycle</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 enregistré.</translation>
    </message>
</context>
<context>
    <name>talea::ui::ShapeInspector</name>
    <message>
        <source>Set Sustain</source>
        <translation>Régler le maintien</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Régler %1</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Point</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Courbure</translation>
    </message>
    <message>
        <source>That is</source>
        <translation>Soit</translation>
    </message>
    <message>
        <source>Sustain here</source>
        <translation>Maintien ici</translation>
    </message>
    <message>
        <source>The envelope waits at this point until the note ends</source>
        <translation>L’enveloppe attend à ce point jusqu’à la fin de la note</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Onde</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Enveloppe</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Set Mode</source>
        <translation>Changer de mode</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Rigid for</source>
        <translation>Rigide sur</translation>
    </message>
    <message>
        <source>This much of the start keeps its speed, however the envelope is stretched</source>
        <translation>Cette portion du début garde sa vitesse, quel que soit l’étirement de l’enveloppe</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>Click to add a point, and double-click to delete it. Drag the dot on a segment to bend it. Drag around points to select them.</source>
        <translation>Cliquez pour ajouter un point, double-cliquez pour le supprimer. Glissez la poignée d’un segment pour le courber. Encadrez des points pour les sélectionner.</translation>
    </message>
    <message>
        <source>In a patch: %1</source>
        <translation>Dans un patch&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>talea::ui::SnapChooser</name>
    <message>
        <source>Snap</source>
        <translation>Aimant</translation>
    </message>
    <message>
        <source>The grid that edits snap to. Hold Alt while dragging to leave it.</source>
        <translation>La grille d’aimantation. Maintenez Alt en glissant pour l’ignorer.</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>1/%1 T</source>
        <translation>1/%1 T</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aucun</translation>
    </message>
</context>
<context>
    <name>talea::ui::SoundFileEditor</name>
    <message>
        <source>Listen</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Locate File…</source>
        <translation>Localiser le fichier…</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Forme d’onde</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Chargement…</translation>
    </message>
    <message>
        <source>Sound file</source>
        <translation>Fichier son</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canaux</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Crête</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>muet</translation>
    </message>
    <message>
        <source>In a patch</source>
        <translation>Dans un patch</translation>
    </message>
    <message>
        <source>Locate Sound File</source>
        <translation>Localiser le fichier son</translation>
    </message>
    <message>
        <source>Locate File</source>
        <translation>Localiser le fichier</translation>
    </message>
    <message>
        <source>This sound font is missing or damaged.</source>
        <translation>Cette banque de sons est absente ou endommagée.</translation>
    </message>
    <message>
        <source>A sound font. Choose it as the instrument of a track, or use it for the whole project.</source>
        <translation>Une banque de sons. Choisissez-la comme instrument d’une piste, ou utilisez-la pour tout le projet.</translation>
    </message>
    <message>
        <source>Use for the Project</source>
        <translation>Utiliser pour le projet</translation>
    </message>
    <message>
        <source>For General MIDI instruments and imported MIDI files</source>
        <translation>Pour les instruments General MIDI et les fichiers MIDI importés</translation>
    </message>
    <message>
        <source>Choose Sound Font</source>
        <translation>Choisir la banque de sons</translation>
    </message>
    <message>
        <source>The project now plays on %1.</source>
        <translation>Le projet joue maintenant sur %1.</translation>
    </message>
    <message>
        <source>Sound font</source>
        <translation>Banque de sons</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>Programmes</translation>
    </message>
</context>
<context>
    <name>talea::ui::SourcePane</name>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Saisie</translation>
    </message>
</context>
<context>
    <name>talea::ui::StartPage</name>
    <message>
        <source>Add to the project</source>
        <translation>Ajouter au projet</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Projets récents</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aucun pour l’instant</translation>
    </message>
    <message>
        <source>Saved projects appear here.</source>
        <translation>Les projets enregistrés s’affichent ici.</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Apprendre</translation>
    </message>
    <message>
        <source>A First Piece</source>
        <translation>Une première pièce</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Ouvrir…</translation>
    </message>
</context>
<context>
    <name>talea::ui::StepCommands</name>
    <message>
        <source>Rotate Steps</source>
        <translation>Décaler les pas</translation>
    </message>
    <message>
        <source>Hit or Rest</source>
        <translation>Frappe ou silence</translation>
    </message>
    <message>
        <source>Soft Hit or Rest</source>
        <translation>Frappe douce ou silence</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Erase Steps</source>
        <translation>Effacer les pas</translation>
    </message>
    <message>
        <source>Raise the Lane&apos;s Value</source>
        <translation>Augmenter la valeur de la bande</translation>
    </message>
    <message>
        <source>Lower the Lane&apos;s Value</source>
        <translation>Diminuer la valeur de la bande</translation>
    </message>
    <message>
        <source>Cut Steps</source>
        <translation>Couper les pas</translation>
    </message>
    <message>
        <source>Copy Steps</source>
        <translation>Copier les pas</translation>
    </message>
    <message>
        <source>Paste Steps</source>
        <translation>Coller les pas</translation>
    </message>
    <message>
        <source>Select All Steps</source>
        <translation>Sélectionner tous les pas</translation>
    </message>
    <message>
        <source>Rotate Left</source>
        <translation>Décaler à gauche</translation>
    </message>
    <message>
        <source>Rotate Right</source>
        <translation>Décaler à droite</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Rétrograder</translation>
    </message>
    <message>
        <source>Reverse Steps</source>
        <translation>Rétrograder les pas</translation>
    </message>
    <message>
        <source>Euclidean Fill…</source>
        <translation>Remplissage euclidien…</translation>
    </message>
    <message>
        <source>Euclid…</source>
        <translation>Euclide…</translation>
    </message>
    <message>
        <source>Double the Pattern</source>
        <translation>Doubler le motif</translation>
    </message>
    <message>
        <source>A row of a grid holds at most %1 steps.</source>
        <translation>Une rangée de grille contient au plus %1 pas.</translation>
    </message>
    <message>
        <source>Move Row</source>
        <translation>Déplacer la rangée</translation>
    </message>
    <message>
        <source>Mute Row</source>
        <translation>Rangée muette</translation>
    </message>
    <message>
        <source>Solo Row</source>
        <translation>Rangée en solo</translation>
    </message>
    <message>
        <source>Move Row Up</source>
        <translation>Monter la rangée</translation>
    </message>
    <message>
        <source>Move Row Down</source>
        <translation>Descendre la rangée</translation>
    </message>
    <message>
        <source>Duplicate Row</source>
        <translation>Dupliquer la rangée</translation>
    </message>
    <message>
        <source>A grid holds at most %1 rows.</source>
        <translation>Une grille contient au plus %1 rangées.</translation>
    </message>
    <message>
        <source>Remove Row</source>
        <translation>Retirer la rangée</translation>
    </message>
    <message>
        <source>Paint Steps</source>
        <translation>Peindre des pas</translation>
    </message>
    <message>
        <source>Euclidean Fill</source>
        <translation>Remplissage euclidien</translation>
    </message>
    <message>
        <source>Hits, of %1:</source>
        <translation>Frappes, sur %1&#xa0;:</translation>
    </message>
</context>
<context>
    <name>talea::ui::StepGrid</name>
    <message>
        <source>Step grid</source>
        <translation>Grille de pas</translation>
    </message>
    <message>
        <source>Change Steps</source>
        <translation>Modifier les pas</translation>
    </message>
    <message>
        <source>Mute Row</source>
        <translation>Rangée muette</translation>
    </message>
    <message>
        <source>Solo Row</source>
        <translation>Rangée en solo</translation>
    </message>
    <message>
        <source>Move Row</source>
        <translation>Déplacer la rangée</translation>
    </message>
    <message>
        <source>Paint Steps</source>
        <translation>Peindre des pas</translation>
    </message>
    <message>
        <source>Erase Steps</source>
        <translation>Effacer les pas</translation>
    </message>
    <message>
        <source>Step %1: velocity %2, chance %3%, pitch %4</source>
        <translation>Pas %1&#xa0;: vélocité %2, probabilité %3&#xa0;%, hauteur %4</translation>
    </message>
    <message>
        <source>Mute (M)</source>
        <translation>Muet (M)</translation>
    </message>
    <message>
        <source>Solo (S)</source>
        <translation>Solo (S)</translation>
    </message>
    <message>
        <source>%1: click to hear it, drag to move the row, or drop a sound file here.</source>
        <translation>%1&#xa0;: cliquez pour écouter, glissez pour déplacer la rangée, ou déposez un fichier son ici.</translation>
    </message>
    <message>
        <source>Add a row, or drop a sound file here.</source>
        <translation>Ajoutez une rangée, ou déposez un fichier son ici.</translation>
    </message>
    <message>
        <source>This track has no rows.</source>
        <translation>Cette piste n’a aucune rangée.</translation>
    </message>
    <message>
        <source>M</source>
        <comment>mute</comment>
        <translation>M</translation>
    </message>
    <message>
        <source>S</source>
        <comment>solo</comment>
        <translation>S</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Vélocité</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Probabilité</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Step %1: rest</source>
        <translation>Pas %1&#xa0;: silence</translation>
    </message>
</context>
<context>
    <name>talea::ui::StretchView</name>
    <message>
        <source>The envelope at three lengths</source>
        <translation>L’enveloppe à trois durées</translation>
    </message>
    <message>
        <source>At ½, 1 and 2 times its length (s)</source>
        <translation>À ½, 1 et 2 fois sa durée (s)</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
</context>
<context>
    <name>talea::ui::TakeGallery</name>
    <message>
        <source>Takes</source>
        <translation>Prises</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Graine %1</translation>
    </message>
    <message>
        <source>%1, rolled</source>
        <translation>%1, relancée</translation>
    </message>
    <message>
        <source>Click or Return: audition
Double click or K: keep this take
S: star it</source>
        <translation>Clic ou Entrée&#xa0;: écouter
Double-clic ou K&#xa0;: garder cette prise
S&#xa0;: mettre en favori</translation>
    </message>
    <message>
        <source>Keep Take</source>
        <translation>Garder la prise</translation>
    </message>
</context>
<context>
    <name>talea::ui::TapBar</name>
    <message>
        <source>Make the Curve</source>
        <translation>Créer la courbe</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Length of a tap</source>
        <translation>Durée d’une battue</translation>
    </message>
    <message>
        <source>A tap is a beat</source>
        <translation>Une battue par temps</translation>
    </message>
    <message>
        <source>Half a beat</source>
        <translation>Un demi-temps</translation>
    </message>
    <message>
        <source>A beat and a half</source>
        <translation>Un temps et demi</translation>
    </message>
    <message>
        <source>Two beats</source>
        <translation>Deux temps</translation>
    </message>
    <message>
        <source>Three beats</source>
        <translation>Trois temps</translation>
    </message>
    <message>
        <source>Four beats</source>
        <translation>Quatre temps</translation>
    </message>
    <message>
        <source>Tap T, or any MIDI key, from the first beat on.</source>
        <translation>Battez sur T, ou une touche MIDI, dès le premier temps.</translation>
    </message>
    <message>
        <source>Go on tapping.</source>
        <translation>Continuez à battre.</translation>
    </message>
    <message>
        <source>%1 taps, now at %2 bpm</source>
        <translation>%1 battues, à %2 bpm</translation>
    </message>
    <message>
        <source>Tap a Curve</source>
        <translation>Battre une courbe</translation>
    </message>
</context>
<context>
    <name>talea::ui::TempoCanvas</name>
    <message>
        <source>Tempo against beats</source>
        <translation>Tempo en fonction des temps</translation>
    </message>
    <message>
        <source>Tempo (beats a minute)</source>
        <translation>Tempo (bpm)</translation>
    </message>
    <message>
        <source>%1: %2 bpm</source>
        <translation>%1&#xa0;: %2 bpm</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Ajouter un point</translation>
    </message>
    <message>
        <source>Move Points</source>
        <translation>Déplacer les points</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Courbure</translation>
    </message>
</context>
<context>
    <name>talea::ui::TimeCanvas</name>
    <message>
        <source>Time against beats</source>
        <translation>Secondes en fonction des temps</translation>
    </message>
    <message>
        <source>Time (seconds)</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>%1 at %2 s</source>
        <translation>%1 à %2 s</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Ajouter un point</translation>
    </message>
    <message>
        <source>Move Points</source>
        <translation>Déplacer les points</translation>
    </message>
</context>
<context>
    <name>talea::ui::TimeDialogs</name>
    <message>
        <source>From bar %1 on:</source>
        <translation>À partir de la mesure %1&#xa0;:</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Métrique</translation>
    </message>
    <message>
        <source>Such as 3/4, 2+2+3/8, or 7/8 5/8 in turn.</source>
        <translation>Par exemple 3/4, 2+2+3/8, ou 7/8 5/8 en alternance.</translation>
    </message>
    <message>
        <source>A meter is written like 3/4, with a power of two below.</source>
        <translation>Une métrique s’écrit comme 3/4, avec une puissance de deux en bas.</translation>
    </message>
    <message>
        <source>Change Meter</source>
        <translation>Changer de métrique</translation>
    </message>
    <message>
        <source>No change here</source>
        <translation>Pas de changement ici</translation>
    </message>
    <message>
        <source>Key signature</source>
        <translation>Armure</translation>
    </message>
    <message>
        <source>Choose a key, or type one such as D dorian.</source>
        <translation>Choisissez une tonalité, ou tapez-en une comme D dorian.</translation>
    </message>
    <message>
        <source>A key is written like &quot;Eb major&quot; or &quot;F# minor&quot;.</source>
        <translation>Une tonalité s’écrit comme &quot;Eb major&quot; ou &quot;F# minor&quot;.</translation>
    </message>
    <message>
        <source>Change Key</source>
        <translation>Changer de tonalité</translation>
    </message>
    <message>
        <source>Pickup</source>
        <translation>Anacrouse</translation>
    </message>
    <message>
        <source>Quarter notes before the first bar, or 0:</source>
        <translation>Noires avant la première mesure, ou 0&#xa0;:</translation>
    </message>
    <message>
        <source>Change Pickup</source>
        <translation>Changer l’anacrouse</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Quarter notes a minute, from %1 on:</source>
        <translation>Noires par minute, à partir de %1&#xa0;:</translation>
    </message>
    <message>
        <source>Change Tempo</source>
        <translation>Modifier le tempo</translation>
    </message>
    <message>
        <source>Fermata</source>
        <translation>Point d’orgue</translation>
    </message>
    <message>
        <source>Beats that all wait before %1, or 0:</source>
        <translation>Temps d’attente pour tous avant %1, ou 0&#xa0;:</translation>
    </message>
    <message>
        <source>Set Fermata</source>
        <translation>Placer un point d’orgue</translation>
    </message>
    <message>
        <source>Insert Bars</source>
        <translation>Insérer des mesures</translation>
    </message>
    <message>
        <source>How many, before bar %1:</source>
        <translation>Combien, avant la mesure %1&#xa0;:</translation>
    </message>
    <message>
        <source>Delete Bars</source>
        <translation>Supprimer des mesures</translation>
    </message>
    <message>
        <source>How many, with their music, from bar %1 on:</source>
        <translation>Combien, avec leur musique, à partir de la mesure %1&#xa0;:</translation>
    </message>
</context>
<context>
    <name>talea::ui::TimelinePane</name>
    <message>
        <source>Always Play the Whole Piece</source>
        <translation>Toujours jouer toute la pièce</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Chronologie</translation>
    </message>
    <message>
        <source>Follow the Playhead</source>
        <translation>Suivre la tête de lecture</translation>
    </message>
    <message>
        <source>Zoom Timeline Out</source>
        <translation>Chronologie&#xa0;: zoom arrière</translation>
    </message>
    <message>
        <source>Zoom Timeline In</source>
        <translation>Chronologie&#xa0;: zoom avant</translation>
    </message>
    <message>
        <source>Fit Timeline</source>
        <translation>Ajuster la chronologie</translation>
    </message>
    <message>
        <source>The piece</source>
        <translation>La pièce</translation>
    </message>
    <message>
        <source>Add a grammar, a pattern or a score, and its notes appear here.</source>
        <translation>Ajoutez une grammaire, un motif ou une partition&#xa0;: ses notes s’afficheront ici.</translation>
    </message>
    <message>
        <source>This plays no notes yet.</source>
        <translation>Ceci ne joue encore aucune note.</translation>
    </message>
    <message>
        <source>%1  ·  goes on</source>
        <translation>%1  ·  continue</translation>
    </message>
    <message>
        <source>An expression</source>
        <translation>Une expression</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothèque</translation>
    </message>
    <message>
        <source>1 note</source>
        <translation>1 note</translation>
    </message>
    <message>
        <source>%L1 notes</source>
        <translation>%L1 notes</translation>
    </message>
    <message>
        <source>This answers keys. Start it, and play them in the Keyboard pane or through MIDI.</source>
        <translation>Ceci répond aux touches. Lancez la lecture, puis jouez dans le volet Clavier ou en MIDI.</translation>
    </message>
</context>
<context>
    <name>talea::ui::Toast</name>
    <message>
        <source>Notice</source>
        <translation>Notification</translation>
    </message>
</context>
<context>
    <name>talea::ui::TokenView</name>
    <message>
        <source>String</source>
        <translation>Chaîne</translation>
    </message>
</context>
<context>
    <name>talea::ui::TransportBar</name>
    <message>
        <source>No audio device</source>
        <translation>Pas de sortie audio</translation>
    </message>
    <message>
        <source>Everything but the sound works. Click to choose a device.</source>
        <translation>Tout fonctionne, sauf le son. Cliquez pour choisir un périphérique.</translation>
    </message>
    <message>
        <source>The share of its time that the audio thread needs</source>
        <translation>La part de son temps que le traitement audio utilise</translation>
    </message>
    <message>
        <source>Output level, from −60 to 0 dB</source>
        <translation>Niveau de sortie, de −60 à 0 dB</translation>
    </message>
    <message>
        <source>Bar, beat and sixteenth</source>
        <translation>Mesure, temps et double croche</translation>
    </message>
    <message>
        <source>Minutes and seconds</source>
        <translation>Minutes et secondes</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Métrique</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Quarter notes a minute</source>
        <translation>Noires par minute</translation>
    </message>
    <message>
        <source>The same seed always gives the same notes</source>
        <translation>La même graine donne toujours les mêmes notes</translation>
    </message>
    <message>
        <source>Change Tempo</source>
        <translation>Modifier le tempo</translation>
    </message>
    <message>
        <source>Change Meter</source>
        <translation>Changer de métrique</translation>
    </message>
    <message>
        <source>A meter is written like 3/4, with a power of two below.</source>
        <translation>Une métrique s’écrit comme 3/4, avec une puissance de deux en bas.</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Changer de graine</translation>
    </message>
    <message>
        <source>A seed is a whole number, 0 or more.</source>
        <translation>Une graine est un entier positif ou nul.</translation>
    </message>
    <message>
        <source>Tones %1   CPU %2%</source>
        <translation>Sons %1   CPU %2 %</translation>
    </message>
</context>
<context>
    <name>talea::ui::TreatmentsView</name>
    <message>
        <source>A test signal under four treatments</source>
        <translation>Un signal de test sous quatre traitements</translation>
    </message>
    <message>
        <source>The whole signal is warped</source>
        <translation>Tout le signal est déformé</translation>
    </message>
    <message>
        <source>Starts and ends move</source>
        <translation>Débuts et fins se déplacent</translation>
    </message>
    <message>
        <source>Cycles stretch to fit</source>
        <translation>Les cycles s’étirent</translation>
    </message>
    <message>
        <source>Louder when slower</source>
        <translation>Plus fort si plus lent</translation>
    </message>
</context>
<context>
    <name>talea::ui::TuningEditor</name>
    <message>
        <source>Degree</source>
        <translation>Degré</translation>
    </message>
    <message>
        <source>Cents</source>
        <translation>Cents</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Touche</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Sounds as</source>
        <translation>Note entendue</translation>
    </message>
    <message>
        <source>Type cents, like 701.955, or a ratio, like 3/2</source>
        <translation>Saisissez des cents, comme 701.955, ou un rapport, comme 3/2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither cents, like 701.955, nor a ratio, like 3/2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une valeur en cents, comme 701.955, ni un rapport, comme 3/2.</translation>
    </message>
    <message>
        <source>Retune Degree</source>
        <translation>Réaccorder le degré</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Tune the Piece</source>
        <translation>Accorder la pièce</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Add Degree</source>
        <translation>Ajouter un degré</translation>
    </message>
    <message>
        <source>Remove Degree</source>
        <translation>Retirer le degré</translation>
    </message>
    <message>
        <source>Equal Steps…</source>
        <translation>Division égale…</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Degrés</translation>
    </message>
    <message>
        <source>Tune a Track</source>
        <translation>Accorder une piste</translation>
    </message>
    <message>
        <source>The piece has no tracks</source>
        <translation>La pièce n’a aucune piste</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Accordage</translation>
    </message>
    <message>
        <source>Change Key Map</source>
        <translation>Modifier la table de clavier</translation>
    </message>
    <message>
        <source>Root key</source>
        <translation>Tonique</translation>
    </message>
    <message>
        <source>Reference key</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Its frequency</source>
        <translation>Sa fréquence</translation>
    </message>
    <message>
        <source>Key map</source>
        <translation>Table de clavier</translation>
    </message>
    <message>
        <source>A degree to each key</source>
        <translation>Un degré par touche</translation>
    </message>
    <message>
        <source>Repeats after %1 keys</source>
        <translation>Se répète après %1 touches</translation>
    </message>
    <message>
        <source>Equal Steps</source>
        <translation>Division égale</translation>
    </message>
    <message>
        <source>Steps in the period of %1 cents:</source>
        <translation>Pas dans la période de %1 cents&#xa0;:</translation>
    </message>
    <message>
        <source>Just Intonation</source>
        <translation>Intonation juste</translation>
    </message>
    <message>
        <source>Pythagorean</source>
        <translation>Pythagoricien</translation>
    </message>
    <message>
        <source>Quarter-Comma Meantone</source>
        <translation>Mésotonique au quart de comma</translation>
    </message>
    <message>
        <source>19 Equal Steps</source>
        <translation>19 pas égaux</translation>
    </message>
    <message>
        <source>Quarter Tones</source>
        <translation>Quarts de ton</translation>
    </message>
    <message>
        <source>Bohlen-Pierce</source>
        <translation>Bohlen-Pierce</translation>
    </message>
    <message>
        <source>The key that plays degree 0. Type its name, or its MIDI number.</source>
        <translation>La touche qui joue le degré 0. Saisissez son nom ou son numéro MIDI.</translation>
    </message>
    <message>
        <source>Double-click a degree&apos;s cents to retune it. A ratio like 3/2 works too.</source>
        <translation>Double-cliquez sur les cents d’un degré pour le réaccorder. Un rapport comme 3/2 convient aussi.</translation>
    </message>
</context>
<context>
    <name>talea::ui::WarpCanvas</name>
    <message>
        <source>Bar</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Ajouter un point</translation>
    </message>
    <message>
        <source>Delete Points</source>
        <translation>Supprimer les points</translation>
    </message>
    <message>
        <source>Move Pin</source>
        <translation>Déplacer l’ancrage</translation>
    </message>
    <message>
        <source>composition</source>
        <translation>composée</translation>
    </message>
    <message>
        <source>%1 at %2 s</source>
        <translation>%1 à %2 s</translation>
    </message>
</context>
<context>
    <name>talea::ui::WarpEditor</name>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Treatments of a Signal</source>
        <translation>Traitements d’un signal</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Lisser</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Ancrage</translation>
    </message>
    <message>
        <source>Tap</source>
        <translation>Battre</translation>
    </message>
    <message>
        <source>Pause Here</source>
        <translation>Pause ici</translation>
    </message>
    <message>
        <source>Skip These Beats</source>
        <translation>Sauter ces temps</translation>
    </message>
    <message>
        <source>Fit to Pins</source>
        <translation>Ajuster aux ancrages</translation>
    </message>
    <message>
        <source>Inverse</source>
        <translation>Réciproque</translation>
    </message>
    <message>
        <source>Snap to Beats</source>
        <translation>Aimanter aux temps</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Préréglages</translation>
    </message>
    <message>
        <source>Accelerando</source>
        <translation>Accelerando</translation>
    </message>
    <message>
        <source>Ritardando</source>
        <translation>Ritardando</translation>
    </message>
    <message>
        <source>Rubato</source>
        <translation>Rubato</translation>
    </message>
    <message>
        <source>Light Swing of Eighths</source>
        <translation>Swing léger des croches</translation>
    </message>
    <message>
        <source>Triplet Swing of Eighths</source>
        <translation>Swing ternaire des croches</translation>
    </message>
    <message>
        <source>Swing of Sixteenths</source>
        <translation>Swing des doubles croches</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Régulier</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Empiler</translation>
    </message>
    <message>
        <source>Show other curves, and their composition with this one</source>
        <translation>Afficher d’autres courbes, et leur composée avec celle-ci</translation>
    </message>
    <message>
        <source>Add another warp to stack it on this one</source>
        <translation>Ajoutez une autre courbe de temps pour l’empiler sur celle-ci</translation>
    </message>
    <message>
        <source>Add the Composition as a Warp</source>
        <translation>Ajouter la composée comme courbe de temps</translation>
    </message>
    <message>
        <source>Pin %1</source>
        <translation>Ancrer %1</translation>
    </message>
    <message>
        <source>A curve always starts at time 0. Pin a later beat.</source>
        <translation>Une courbe commence toujours à l’instant 0. Ancrez un temps ultérieur.</translation>
    </message>
    <message>
        <source>Select the point at which to pause.</source>
        <translation>Sélectionnez le point où faire la pause.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Select the points between which to skip.</source>
        <translation>Sélectionnez les points qui délimitent le saut.</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Saut</translation>
    </message>
</context>
<context>
    <name>talea::ui::WarpInspector</name>
    <message>
        <source>Point</source>
        <translation>Point</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> temps</translation>
    </message>
    <message>
        <source>Move Points</source>
        <translation>Déplacer les points</translation>
    </message>
    <message>
        <source>Beats from the start of the curve</source>
        <translation>Temps depuis le début de la courbe</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source> bpm</source>
        <translation> bpm</translation>
    </message>
    <message>
        <source>Set Tempo</source>
        <translation>Régler le tempo</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Set Time</source>
        <translation>Régler l’instant</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Set Pause</source>
        <translation>Régler la pause</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Palier</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Saut</translation>
    </message>
    <message>
        <source>How the curve goes on to the next point</source>
        <translation>Comment la courbe rejoint le point suivant</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Puis</translation>
    </message>
    <message>
        <source>Set Segment</source>
        <translation>Régler le segment</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Courbure</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Ancrage</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Beat</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Meets</source>
        <translation>Rejoint</translation>
    </message>
    <message>
        <source>At</source>
        <translation>À</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Beats from the start of the other curve</source>
        <translation>Temps depuis le début de l’autre courbe</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Courbe</translation>
    </message>
    <message>
        <source>Master: warps the whole piece</source>
        <translation>Master&#xa0;: sur toute la pièce</translation>
    </message>
    <message>
        <source>Set Master Warp</source>
        <translation>Définir la courbe master</translation>
    </message>
    <message>
        <source>Repeats from its last point</source>
        <translation>Reprend après son dernier point</translation>
    </message>
    <message>
        <source>Set Repeat</source>
        <translation>Régler la reprise</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>Ancrages</translation>
    </message>
    <message>
        <source>Click to add a point, and double-click to delete it. Drag the dot on a ramp to bend it. Right-click to pin a beat.</source>
        <translation>Cliquez pour ajouter un point, double-cliquez pour le supprimer. Glissez la poignée d’une rampe pour la courber. Clic droit pour ancrer un temps.</translation>
    </message>
    <message>
        <source>In a score: %1</source>
        <translation>En partition&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 meets %2</source>
        <translation>%1 rejoint %2</translation>
    </message>
    <message>
        <source>%1 at %2 s</source>
        <translation>%1 à %2 s</translation>
    </message>
    <message>
        <source>A time</source>
        <translation>Un instant</translation>
    </message>
    <message>
        <source>Use Fit to Pins, and check that the pins&apos; times rise with their beats.</source>
        <translation>Utilisez Ajuster aux ancrages, et vérifiez que les instants des ancrages croissent avec leurs temps.</translation>
    </message>
    <message>
        <source>This beat is %1 s late. %2</source>
        <translation>Ce temps a %1 s de retard. %2</translation>
    </message>
    <message>
        <source>This beat is %1 s early. %2</source>
        <translation>Ce temps a %1 s d’avance. %2</translation>
    </message>
</context>
<context>
    <name>talea::ui::Workbench</name>
    <message>
        <source>Generating…</source>
        <translation>Génération…</translation>
    </message>
    <message>
        <source>Mend the errors, and the result appears here.</source>
        <translation>Corrigez les erreurs&#xa0;: le résultat s’affichera ici.</translation>
    </message>
    <message>
        <source>Unstar Take</source>
        <translation>Retirer la prise des favoris</translation>
    </message>
    <message>
        <source>Star Take</source>
        <translation>Mettre la prise en favori</translation>
    </message>
    <message>
        <source>Lock Branch</source>
        <translation>Verrouiller la branche</translation>
    </message>
    <message>
        <source>Unlock Branch</source>
        <translation>Déverrouiller la branche</translation>
    </message>
    <message>
        <source>This branch is locked. Unlock it to roll it again.</source>
        <translation>Cette branche est verrouillée. Déverrouillez-la pour la relancer.</translation>
    </message>
    <message>
        <source>This branch can come out no other way. Try the branch above it.</source>
        <translation>Cette branche ne peut rien donner d’autre. Essayez la branche parente.</translation>
    </message>
    <message>
        <source>Choices outside the branch changed too, because these rules remember what they chose: %1.</source>
        <translation>Des choix hors de la branche ont aussi changé, car ces règles gardent la mémoire de leurs choix&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Roll Branch</source>
        <translation>Relancer la branche</translation>
    </message>
    <message>
        <source>%1 (line %2)</source>
        <translation>%1 (ligne %2)</translation>
    </message>
</context>
<context>
    <name>talea::ui::Workspace</name>
    <message>
        <source>%1, line %2</source>
        <translation>%1, ligne %2</translation>
    </message>
    <message>
        <source>There was not enough memory for that. Your work is kept: save it, and close other programs.</source>
        <translation>La mémoire n’a pas suffi. Votre travail est intact&#xa0;: enregistrez-le et fermez d’autres programmes.</translation>
    </message>
</context>
</TS>

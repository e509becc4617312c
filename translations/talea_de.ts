<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>AssetKinds</name>
    <message>
        <source>Wave</source>
        <translation>Welle</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Hüllkurve</translation>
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
        <translation>Gleichmäßig</translation>
    </message>
    <message>
        <source>Arpeggio</source>
        <translation>Arpeggio</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Add Grammar</source>
        <translation>Grammatik hinzufügen</translation>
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
        <translation>Grammatik</translation>
    </message>
    <message>
        <source>Grammars</source>
        <translation>Grammatiken</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>Abbildung</translation>
    </message>
    <message>
        <source>Mappings</source>
        <translation>Abbildungen</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Pattern</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Patterns</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>Formen</translation>
    </message>
    <message>
        <source>Warp</source>
        <translation>Zeitkurve</translation>
    </message>
    <message>
        <source>Warps</source>
        <translation>Zeitkurven</translation>
    </message>
    <message>
        <source>Patch</source>
        <translation>Patch</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>Patches</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Partitur</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>Partituren</translation>
    </message>
    <message>
        <source>Note Clip</source>
        <translation>Notenclip</translation>
    </message>
    <message>
        <source>Note Clips</source>
        <translation>Notenclips</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufnahmen</translation>
    </message>
    <message>
        <source>Sound File</source>
        <translation>Audiodatei</translation>
    </message>
    <message>
        <source>Sound Files</source>
        <translation>Audiodateien</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Stimmung</translation>
    </message>
    <message>
        <source>Tunings</source>
        <translation>Stimmungen</translation>
    </message>
    <message>
        <source>Synthesizer</source>
        <translation>Synthesizer</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effekt</translation>
    </message>
    <message>
        <source>Walking Tune</source>
        <translation>Schreitende Melodie</translation>
    </message>
    <message>
        <source>Talea and Color</source>
        <translation>Talea und Color</translation>
    </message>
    <message>
        <source>Chain of Steps</source>
        <translation>Kette von Schritten</translation>
    </message>
    <message>
        <source>Growing Line</source>
        <translation>Wachsende Linie</translation>
    </message>
    <message>
        <source>Canon on a Row</source>
        <translation>Kanon über eine Reihe</translation>
    </message>
    <message>
        <source>Noises from Programs</source>
        <translation>Geräusche aus Programmen</translation>
    </message>
</context>
<context>
    <name>CauseList</name>
    <message>
        <source>Click a note in the timeline, or a token under Stages, to see the rules, choices and transformations that made it.</source>
        <translation>Klicken Sie auf eine Note in der Zeitleiste oder ein Token unter „Stufen“, um die Regeln, Entscheidungen und Transformationen dahinter zu sehen.</translation>
    </message>
    <message>
        <source>Why this note</source>
        <translation>Warum diese Note</translation>
    </message>
    <message>
        <source>This derivation is too large to record, so its choices cannot be shown.</source>
        <translation>Diese Ableitung ist zu groß zum Aufzeichnen; ihre Entscheidungen lassen sich nicht anzeigen.</translation>
    </message>
    <message>
        <source>How the selected branch came about:</source>
        <translation>So entstand der gewählte Zweig:</translation>
    </message>
    <message>
        <source>How this %1 came about:</source>
        <translation>So entstand %1:</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
</context>
<context>
    <name>Controls</name>
    <message>
        <source>Sustain pedal</source>
        <translation>Haltepedal</translation>
    </message>
    <message>
        <source>Sostenuto pedal</source>
        <translation>Sostenuto-Pedal</translation>
    </message>
    <message>
        <source>Soft pedal</source>
        <translation>Leisepedal</translation>
    </message>
    <message>
        <source>Pitch bend</source>
        <translation>Tonhöhenbeugung</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>Modulation</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Pan</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Ausdruck</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Controller %1</source>
        <translation>Controller %1</translation>
    </message>
</context>
<context>
    <name>ControlsPane</name>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>Statements</source>
        <translation>Anweisungen</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Operatoren</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Konstanten</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Ausdruck</translation>
    </message>
    <message>
        <source>operators</source>
        <translation>Operatoren</translation>
    </message>
    <message>
        <source>fetch</source>
        <translation>Laden</translation>
    </message>
    <message>
        <source>random</source>
        <translation>Zufall</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>assign</source>
        <translation>Zuweisung</translation>
    </message>
    <message>
        <source>Operand</source>
        <translation>Operand</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>Konstante</translation>
    </message>
    <message>
        <source>WEIGHTS</source>
        <translation>GEWICHTE</translation>
    </message>
    <message>
        <source>Control %1 of the function data</source>
        <translation>Steuerwert %1 der Funktionsdaten</translation>
    </message>
    <message>
        <source>Change Control</source>
        <translation>Steuerwert ändern</translation>
    </message>
</context>
<context>
    <name>DerivationModel</name>
    <message>
        <source>%L1 to %L2</source>
        <translation>%L1 bis %L2</translation>
    </message>
    <message>
        <source>Beats %1 to %2</source>
        <translation>Schläge %1 bis %2</translation>
    </message>
</context>
<context>
    <name>DerivationTree</name>
    <message>
        <source>Derivation</source>
        <translation>Ableitung</translation>
    </message>
    <message>
        <source>No rule matches the start string.</source>
        <translation>Keine Regel passt auf die Startkette.</translation>
    </message>
    <message>
        <source>This derivation is too large to record.</source>
        <translation>Diese Ableitung ist zu groß zum Aufzeichnen.</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Two players clap one pattern. The second keeps skipping a beat, until they meet again.</source>
        <translation>Zwei klatschen dasselbe Muster. Einer überspringt immer wieder einen Schlag, bis sie sich erneut treffen.</translation>
    </message>
    <message>
        <source>Click the takes to hear other patterns, or step through the rules under Stages.</source>
        <translation>Klicken Sie auf die Takes, um andere Muster zu hören, oder gehen Sie unter Stufen die Regeln durch.</translation>
    </message>
    <message>
        <source>Two Clappers</source>
        <translation>Zwei Klatschende</translation>
    </message>
    <message>
        <source>One voice sings the theme forwards while the other sings it backwards, in pure whole-number ratios.</source>
        <translation>Eine Stimme singt das Thema vorwärts, die andere rückwärts, in reinen ganzzahligen Verhältnissen.</translation>
    </message>
    <message>
        <source>The Matrix tab shapes the melody: raise a weight, and hear that step more often.</source>
        <translation>Der Reiter Matrix formt die Melodie: Erhöhen Sie ein Gewicht, und dieser Schritt kommt öfter.</translation>
    </message>
    <message>
        <source>Crab Canon in Ratios</source>
        <translation>Krebskanon in Verhältnissen</translation>
    </message>
    <message>
        <source>Every sound here is a drawing: two waves, two envelopes, a waveshaper, and contours of loudness and pitch.</source>
        <translation>Jeder Klang hier ist gezeichnet: zwei Wellen, zwei Hüllkurven, ein Waveshaper und Verläufe von Lautstärke und Tonhöhe.</translation>
    </message>
    <message>
        <source>Press Play, open the shape &quot;glass&quot;, and drag its points or its harmonics. Then try &quot;strike&quot; and &quot;fold&quot;.</source>
        <translation>Starten Sie die Wiedergabe, öffnen Sie die Form „glass“ und ziehen Sie ihre Punkte oder Teiltöne. Dann „strike“ und „fold“.</translation>
    </message>
    <message>
        <source>Drawn by Hand</source>
        <translation>Von Hand gezeichnet</translation>
    </message>
    <message>
        <source>Koenig&apos;s five ways to choose, one after another, from the same eight pitches.</source>
        <translation>Koenigs fünf Arten zu wählen, eine nach der anderen, aus denselben acht Tönen.</translation>
    </message>
    <message>
        <source>Each is a function that you can copy into a grammar of your own.</source>
        <translation>Jede ist eine Funktion, die Sie in eine eigene Grammatik kopieren können.</translation>
    </message>
    <message>
        <source>Five Selection Principles</source>
        <translation>Fünf Auswahlprinzipien</translation>
    </message>
    <message>
        <source>Three families of FM sounds. Every note gets envelopes of its own, drawn within its family&apos;s limits.</source>
        <translation>Drei Familien von FM-Klängen. Jede Note erhält eigene Hüllkurven, innerhalb der Grenzen ihrer Familie.</translation>
    </message>
    <message>
        <source>Click a note to see the rules that shaped it, and roll just its envelope.</source>
        <translation>Klicken Sie auf eine Note, um ihre Regeln zu sehen, und würfeln Sie nur ihre Hüllkurve neu.</translation>
    </message>
    <message>
        <source>Families of FM Sounds</source>
        <translation>Familien von FM-Klängen</translation>
    </message>
    <message>
        <source>Each built-in instrument answers the one before it.</source>
        <translation>Jedes eingebaute Instrument antwortet dem vorigen.</translation>
    </message>
    <message>
        <source>Ctrl+click an instrument&apos;s name to see how it is made, turn its knobs, and copy it.</source>
        <translation>Strg+Klick auf den Namen eines Instruments zeigt seinen Aufbau. Dort können Sie die Regler drehen und es kopieren.</translation>
    </message>
    <message>
        <source>A Tour of the Instruments</source>
        <translation>Rundgang durch die Instrumente</translation>
    </message>
    <message>
        <source>A slow procession: a flute calls and replies over a rippling harp.</source>
        <translation>Ein langsamer Umzug: Eine Flöte ruft und antwortet über einer perlenden Harfe.</translation>
    </message>
    <message>
        <source>Lanterns</source>
        <translation>Laternen</translation>
    </message>
    <message>
        <source>A bass line through a resonant filter, made to be played with while it runs.</source>
        <translation>Eine Basslinie durch ein Resonanzfilter, zum Mitspielen, während sie läuft.</translation>
    </message>
    <message>
        <source>Open the patch, and turn the knobs of Squelch. Click a wire to watch it; double-click Ladder to look inside.</source>
        <translation>Öffnen Sie den Patch und drehen Sie die Regler von Squelch. Ein Klick zeigt ein Kabel, ein Doppelklick auf Ladder sein Inneres.</translation>
    </message>
    <message>
        <source>Night Bus</source>
        <translation>Nachtbus</translation>
    </message>
    <message>
        <source>One grammar writes eight small programs, each of which is a sound; another plays them in rhythm.</source>
        <translation>Eine Grammatik schreibt acht kleine Programme, jedes ein Klang; eine andere spielt sie im Rhythmus.</translation>
    </message>
    <message>
        <source>Open &quot;noises&quot; and click its programs, change a control, or try another take.</source>
        <translation>Öffnen Sie „noises“, klicken Sie auf die Programme, ändern Sie einen Regler oder versuchen Sie einen anderen Take.</translation>
    </message>
    <message>
        <source>Noise Machines</source>
        <translation>Geräuschmaschinen</translation>
    </message>
    <message>
        <source>A score that answers your playing: each low key is a stop with a figure of its own.</source>
        <translation>Eine Partitur, die auf Ihr Spiel antwortet: Jede tiefe Taste ist ein Register mit eigener Figur.</translation>
    </message>
    <message>
        <source>Press Play, then hold a key from C2 to B2 with one hand and play above C3 with the other.</source>
        <translation>Starten Sie die Wiedergabe, halten Sie mit einer Hand eine Taste von C2 bis B2 und spielen Sie mit der anderen über C3.</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>The grammar composes the waveforms too: half a cycle, then its retrograde inversion.</source>
        <translation>Die Grammatik komponiert auch die Wellenformen: eine halbe Periode, dann ihre Krebsumkehrung.</translation>
    </message>
    <message>
        <source>Each take has three new timbres. Lock the melody, and try them.</source>
        <translation>Jeder Take hat drei neue Klangfarben. Sperren Sie die Melodie und probieren Sie sie aus.</translation>
    </message>
    <message>
        <source>Symmetrical Waves</source>
        <translation>Symmetrische Wellen</translation>
    </message>
    <message>
        <source>A matrix decides which texture follows which. Click a note, then Roll: only that branch changes.</source>
        <translation>Eine Matrix entscheidet, welche Textur auf welche folgt. Klicken Sie auf eine Note, dann auf Würfeln: Nur dieser Zweig ändert sich.</translation>
    </message>
    <message>
        <source>Lock the passages that you like, and the twelve takes vary the rest.</source>
        <translation>Sperren Sie die Stellen, die Ihnen gefallen, und die zwölf Takes variieren den Rest.</translation>
    </message>
    <message>
        <source>Chain of Textures</source>
        <translation>Kette von Texturen</translation>
    </message>
    <message>
        <source>Open &quot;verse&quot; and paint while it plays: the rim cycles in five steps, and the cowbell in triplets.</source>
        <translation>Öffnen Sie „verse“ und malen Sie, während es spielt: Der Rimshot kreist in fünf Schritten, die Kuhglocke in Triolen.</translation>
    </message>
    <message>
        <source>Type  intro |+ 3 |* verse  under the grid to see its joins, or  loop(104, verse)  in the Console.</source>
        <translation>Tippen Sie  intro |+ 3 |* verse  unter das Raster, um die Nahtstellen zu sehen, oder  loop(104, verse)  in die Konsole.</translation>
    </message>
    <message>
        <source>Three Against Five</source>
        <translation>Drei gegen fünf</translation>
    </message>
    <message>
        <source>A tempo canon: one voice keeps time, one hurries and one lingers, and pins make them land together.</source>
        <translation>Ein Tempokanon: Eine Stimme hält das Tempo, eine eilt, eine zögert, und Anker lassen sie zusammen ankommen.</translation>
    </message>
    <message>
        <source>Open the warp &quot;hurry&quot; and drag or bend its line while it plays. The last chord still comes at 40 s.</source>
        <translation>Öffnen Sie die Zeitkurve „hurry“ und ziehen oder biegen Sie ihre Linie beim Spielen. Der letzte Akkord kommt trotzdem bei 40 s.</translation>
    </message>
    <message>
        <source>Three Clocks</source>
        <translation>Drei Uhren</translation>
    </message>
    <message>
        <source>Three voices sing eight forms of one row. Click a note and read Why; lock its row, and try other takes.</source>
        <translation>Drei Stimmen singen acht Formen einer Reihe. Klicken Sie auf eine Note und lesen Sie Warum; sperren Sie ihre Reihe und hören Sie andere Takes.</translation>
    </message>
    <message>
        <source>Under Mapping, choose &quot;listing&quot;: the same structure becomes a text, shown under Stages.</source>
        <translation>Wählen Sie unter Abbildung „listing“: Dieselbe Struktur wird zu einem Text, der unter Stufen erscheint.</translation>
    </message>
    <message>
        <source>Twelve-Tone Canon</source>
        <translation>Zwölftonkanon</translation>
    </message>
    <message>
        <source>Select a clip and press R for another melody, or F to freeze it into notes that you can edit.</source>
        <translation>Wählen Sie einen Clip: R gibt eine andere Melodie, und F friert ihn zu Noten ein, die Sie bearbeiten können.</translation>
    </message>
    <message>
        <source>A marimba turns like a mill wheel, under a tune that a grammar draws afresh for every seed.</source>
        <translation>Eine Marimba dreht sich wie ein Mühlrad, unter einer Melodie, die eine Grammatik für jeden Seed neu auslost.</translation>
    </message>
    <message>
        <source>Press Space to listen. Roll the die beside the seed for another piece, or double-click a clip to change its source.</source>
        <translation>Die Leertaste spielt. Der Würfel neben dem Seed gibt ein anderes Stück, und ein Doppelklick auf einen Clip öffnet seine Quelle.</translation>
    </message>
    <message>
        <source>Millrace</source>
        <translation>Mühlbach</translation>
    </message>
</context>
<context>
    <name>GrammarLanguage</name>
    <message>
        <source>rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>metaproduction</source>
        <translation>Metaproduktion</translation>
    </message>
    <message>
        <source>morpheme</source>
        <translation>Morphem</translation>
    </message>
    <message>
        <source>routine</source>
        <translation>Routine</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>pitch %1</source>
        <translation>Tonhöhe %1</translation>
    </message>
    <message>
        <source>length in beats: %1</source>
        <translation>Länge in Schlägen: %1</translation>
    </message>
    <message>
        <source>rest</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>voice %1</source>
        <translation>Stimme %1</translation>
    </message>
    <message>
        <source>velocity %1</source>
        <translation>Velocity %1</translation>
    </message>
    <message>
        <source>@T #k# (s) moves each morpheme k places in its set.</source>
        <translation>@T #k# (s) verschiebt jedes Morphem in seiner Menge um k Plätze.</translation>
    </message>
    <message>
        <source>@I (s) mirrors each morpheme about the first.</source>
        <translation>@I (s) spiegelt jedes Morphem am ersten.</translation>
    </message>
    <message>
        <source>@B (s) reverses the items.</source>
        <translation>@B (s) kehrt die Reihenfolge um.</translation>
    </message>
    <message>
        <source>@M (s1) (s2) interleaves strings of equal length.</source>
        <translation>@M (s1) (s2) verzahnt gleich lange Ketten.</translation>
    </message>
    <message>
        <source>A gap matches the shortest balanced run of tokens.</source>
        <translation>Eine Lücke passt auf die kürzeste Tokenfolge mit ausgeglichenen Klammern.</translation>
    </message>
    <message>
        <source>plays it</source>
        <translation>spielt es ab</translation>
    </message>
    <message>
        <source>in the grammar</source>
        <translation>in der Grammatik</translation>
    </message>
    <message>
        <source>a mark of expression</source>
        <translation>ein Vortragszeichen</translation>
    </message>
    <message>
        <source>the end of a mark</source>
        <translation>das Ende eines Zeichens</translation>
    </message>
    <message>
        <source>pedal down</source>
        <translation>Pedal treten</translation>
    </message>
    <message>
        <source>pedal up</source>
        <translation>Pedal lösen</translation>
    </message>
</context>
<context>
    <name>MappedView</name>
    <message>
        <source>… Save it to see all %L1 bytes.</source>
        <translation>… Speichern Sie, um alle %L1 Bytes zu sehen.</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Beat</source>
        <translation>Schlag</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Stimme</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Velocity</translation>
    </message>
    <message>
        <source>Patch</source>
        <translation>Patch</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Noten</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>The string makes no notes and no text.</source>
        <translation>Die Kette ergibt weder Noten noch Text.</translation>
    </message>
</context>
<context>
    <name>MappingPane</name>
    <message>
        <source>Write &apos;knock&apos; in the grammar to hear this.</source>
        <translation>Schreiben Sie &apos;knock&apos; in die Grammatik, um dies zu hören.</translation>
    </message>
    <message>
        <source>Pitches, lengths, rests, voices and dynamics sound with no mapping. Add one to give other words a meaning, or to write text.</source>
        <translation>Tonhöhen, Längen, Pausen, Stimmen und Dynamik klingen auch ohne Abbildung. Fügen Sie eine hinzu, um anderen Wörtern eine Bedeutung zu geben oder Text auszugeben.</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>Abbildung</translation>
    </message>
    <message>
        <source>Choose Mapping</source>
        <translation>Abbildung wählen</translation>
    </message>
    <message>
        <source>No mapping</source>
        <translation>Keine Abbildung</translation>
    </message>
    <message>
        <source>Add Mapping</source>
        <translation>Abbildung hinzufügen</translation>
    </message>
</context>
<context>
    <name>MatrixPane</name>
    <message>
        <source>From row to column. Type, or press + and −.</source>
        <translation>Von Zeile zu Spalte. Eintippen oder + und − drücken.</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Transition matrix</source>
        <translation>Übergangsmatrix</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>computed as it runs</source>
        <translation>zur Laufzeit berechnet</translation>
    </message>
    <message>
        <source>%1 → %2: %3</source>
        <translation>%1 → %2: %3</translation>
    </message>
    <message>
        <source>Change Weight</source>
        <translation>Gewicht ändern</translation>
    </message>
    <message>
        <source>A weight is a whole number from 0, or an expression. &apos;%1&apos; is neither.</source>
        <translation>Ein Gewicht ist eine ganze Zahl ab 0 oder ein Ausdruck. „%1“ ist keins von beiden.</translation>
    </message>
</context>
<context>
    <name>Outputs</name>
    <message>
        <source>MIDI channel %1</source>
        <translation>MIDI-Kanal %1</translation>
    </message>
    <message>
        <source>MIDI, as MPE</source>
        <translation>MIDI, als MPE</translation>
    </message>
</context>
<context>
    <name>PatchPicture</name>
    <message>
        <source>out</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>What the patch gives</source>
        <translation>Was der Patch ausgibt</translation>
    </message>
    <message>
        <source>Double-click to close this patch.</source>
        <translation>Doppelklick schließt diesen Patch.</translation>
    </message>
    <message>
        <source>Double-click to open this patch.</source>
        <translation>Doppelklick öffnet diesen Patch.</translation>
    </message>
    <message>
        <source>A handler takes these updates.</source>
        <translation>Ein Handler nimmt diese Aktualisierungen an.</translation>
    </message>
    <message>
        <source>Its updates are passed on.</source>
        <translation>Die Aktualisierungen werden weitergereicht.</translation>
    </message>
    <message>
        <source>points</source>
        <translation>Punkte</translation>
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
        <translation>Four on the Floor</translation>
    </message>
    <message>
        <source>Cross-Rhythm</source>
        <translation>Kreuzrhythmus</translation>
    </message>
    <message>
        <source>Empty Kit</source>
        <translation>Leeres Kit</translation>
    </message>
</context>
<context>
    <name>PianoRoll</name>
    <message>
        <source>bar</source>
        <translation>Takt</translation>
    </message>
</context>
<context>
    <name>PlaceRow</name>
    <message>
        <source>Bar : beat</source>
        <translation>Takt : Zählzeit</translation>
    </message>
</context>
<context>
    <name>ProgramsPane</name>
    <message>
        <source>Audition</source>
        <translation>Vorhören</translation>
    </message>
    <message>
        <source>Keep as Patch</source>
        <translation>Als Patch behalten</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>%1  ·  %2 kHz</source>
        <translation>%1  ·  %2 kHz</translation>
    </message>
    <message>
        <source>Each program, with the rate at which it makes samples. Click to hear it.</source>
        <translation>Jedes Programm mit der Rate, in der es Samples erzeugt. Zum Anhören klicken.</translation>
    </message>
    <message>
        <source>Listing</source>
        <translation>Listing</translation>
    </message>
    <message>
        <source>%1  ·  silent</source>
        <translation>%1  ·  still</translation>
    </message>
    <message>
        <source>A program of instruction synthesis. Middle C runs it at its own speed.</source>
        <translation>Ein Programm der Instruktionssynthese. Auf dem mittleren C läuft es in seiner eigenen Geschwindigkeit.</translation>
    </message>
    <message>
        <source>Kept as the patch %1. It stays as it is when the grammar changes.</source>
        <translation>Als Patch %1 behalten. Er bleibt gleich, wenn sich die Grammatik ändert.</translation>
    </message>
</context>
<context>
    <name>StagesPane</name>
    <message>
        <source>Stage</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Rewritten</source>
        <translation>Ersetzt</translation>
    </message>
    <message>
        <source>Transformed</source>
        <translation>Transformiert</translation>
    </message>
    <message>
        <source>Mapped</source>
        <translation>Abgebildet</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>The string is empty.</source>
        <translation>Die Kette ist leer.</translation>
    </message>
    <message>
        <source>Tokens: %L1  ·  Steps: %L2</source>
        <translation>Token: %L1  ·  Schritte: %L2</translation>
    </message>
    <message>
        <source>metaproduction</source>
        <translation>Metaproduktion</translation>
    </message>
    <message>
        <source>cycle %1</source>
        <translation>Zyklus %1</translation>
    </message>
    <message>
        <source>%L1 of %L2  ·  %3  ·  line %4</source>
        <translation>%L1 von %L2  ·  %3  ·  Zeile %4</translation>
    </message>
    <message>
        <source>This stage has no text to save. File &gt; Export saves notes.</source>
        <translation>Diese Stufe hat keinen Text zum Speichern. Noten speichern Sie mit Datei &gt; Exportieren.</translation>
    </message>
    <message>
        <source>Save Stage</source>
        <translation>Stufe speichern</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>TakeForm</name>
    <message>
        <source>Use the piece&apos;s seed</source>
        <translation>Seed des Stücks nutzen</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Take</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Locks</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Seed ändern</translation>
    </message>
    <message>
        <source>The rules no longer lead to the locked %1.</source>
        <translation>Die Regeln führen nicht mehr zum gesperrten Zweig %1.</translation>
    </message>
    <message>
        <source>The locked %1 has changed: %2 cannot choose as before.</source>
        <translation>Der gesperrte Zweig %1 hat sich geändert: %2 kann nicht wie zuvor wählen.</translation>
    </message>
    <message>
        <source>%1, beat %2</source>
        <translation>%1, Schlag %2</translation>
    </message>
    <message>
        <source>Click a note, then lock its branch. It stays as it is in every take.</source>
        <translation>Klicken Sie auf eine Note und sperren Sie ihren Zweig. Er bleibt dann in jedem Take gleich.</translation>
    </message>
</context>
<context>
    <name>WarpSession</name>
    <message>
        <source>bar %1, beat %2</source>
        <translation>Takt %1, Schlag %2</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Anker</translation>
    </message>
    <message>
        <source>Move Pin</source>
        <translation>Anker verschieben</translation>
    </message>
    <message>
        <source>Remove Pin</source>
        <translation>Anker entfernen</translation>
    </message>
    <message>
        <source>Fit to Pins</source>
        <translation>An Anker anpassen</translation>
    </message>
</context>
<context>
    <name>Zoom</name>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom to Fit</source>
        <translation>Ansicht einpassen</translation>
    </message>
</context>
<context>
    <name>talea</name>
    <message>
        <source>Open the window.</source>
        <translation>Das Fenster öffnen.</translation>
    </message>
    <message>
        <source>Compile everything and report every problem.</source>
        <translation>Alles kompilieren und jedes Problem melden.</translation>
    </message>
    <message>
        <source>Run a grammar and print its result.</source>
        <translation>Eine Grammatik ausführen und ihr Ergebnis ausgeben.</translation>
    </message>
    <message>
        <source>Print the value of an expression.</source>
        <translation>Den Wert eines Ausdrucks ausgeben.</translation>
    </message>
    <message>
        <source>Print the notes as CSV.</source>
        <translation>Die Noten als CSV ausgeben.</translation>
    </message>
    <message>
        <source>Write sound, MIDI, a score, a shape or a project.</source>
        <translation>Audio, MIDI, eine Partitur, eine Form oder ein Projekt schreiben.</translation>
    </message>
    <message>
        <source>Play on the audio device.</source>
        <translation>Auf dem Audiogerät abspielen.</translation>
    </message>
    <message>
        <source>%1 takes %2, not &apos;%3&apos;.</source>
        <translation>%1 erwartet %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>eine Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a whole number, 0 or more</source>
        <translation>eine ganze Zahl ab 0</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>eine der Angaben %1</translation>
    </message>
    <message>
        <source>The file to write; also -o.</source>
        <translation>Die Zieldatei; auch -o.</translation>
    </message>
    <message>
        <source>What to play; for generate, a grammar&apos;s name.</source>
        <translation>Was gespielt wird; bei generate der Name einer Grammatik.</translation>
    </message>
    <message>
        <source>The seed of random choices (the project&apos;s, or 1).</source>
        <translation>Der Seed für den Zufall (der des Projekts oder 1).</translation>
    </message>
    <message>
        <source>Beats a minute (the project&apos;s, or 60).</source>
        <translation>Schläge pro Minute (die des Projekts oder 60).</translation>
    </message>
    <message>
        <source>Stop there. An endless piece needs it.</source>
        <translation>Dort anhalten. Nötig bei einem endlosen Stück.</translation>
    </message>
    <message>
        <source>Replay a performance as live input.</source>
        <translation>Eine Einspielung als Live-Eingabe abspielen.</translation>
    </message>
    <message>
        <source>The sample rate (48000).</source>
        <translation>Die Abtastrate (48000).</translation>
    </message>
    <message>
        <source>The depth (24). 32 is float, and is never clipped.</source>
        <translation>Die Bittiefe (24). 32 ist Gleitkomma und übersteuert nie.</translation>
    </message>
    <message>
        <source>Let tails ring, cut them, or fold them onto the start.</source>
        <translation>Nachklang ausklingen lassen, abschneiden oder an den Anfang legen.</translation>
    </message>
    <message>
        <source>Start a sound file there, with what sounds on from before.</source>
        <translation>Eine Audiodatei dort beginnen, samt dem, was von vorher nachklingt.</translation>
    </message>
    <message>
        <source>Scale a sound file so that its peak has this level, such as -1.</source>
        <translation>Die Spitze einer Audiodatei auf diesen Pegel bringen, etwa -1.</translation>
    </message>
    <message>
        <source>Write a sound file for each track, and print their names.</source>
        <translation>Eine Audiodatei pro Spur schreiben und die Namen ausgeben.</translation>
    </message>
    <message>
        <source>How many cores render (all).</source>
        <translation>Wie viele Kerne rendern (alle).</translation>
    </message>
    <message>
        <source>Take up changes to the files as they are saved.</source>
        <translation>Änderungen an den Dateien beim Speichern übernehmen.</translation>
    </message>
    <message>
        <source>The string to start from.</source>
        <translation>Die Startkette.</translation>
    </message>
    <message>
        <source>Print the string as &apos;rewritten&apos; or &apos;transformed&apos;.</source>
        <translation>Die Kette als &apos;rewritten&apos; oder &apos;transformed&apos; ausgeben.</translation>
    </message>
    <message>
        <source>Write each step to standard error.</source>
        <translation>Jeden Schritt in die Standardfehlerausgabe schreiben.</translation>
    </message>
    <message>
        <source>There is no option %1.</source>
        <translation>Die Option %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>%1 goes only with: %2.</source>
        <translation>%1 gilt nur für: %2.</translation>
    </message>
    <message>
        <source>There is no command &apos;%1&apos;.</source>
        <translation>Den Befehl „%1“ gibt es nicht.</translation>
    </message>
    <message>
        <source>eval needs an expression.</source>
        <translation>eval braucht einen Ausdruck.</translation>
    </message>
    <message>
        <source>Name at least one file.</source>
        <translation>Geben Sie mindestens eine Datei an.</translation>
    </message>
    <message>
        <source>export needs -o and the file to write.</source>
        <translation>export braucht -o und die Zieldatei.</translation>
    </message>
    <message>
        <source>%1 takes no value.</source>
        <translation>%1 erwartet keinen Wert.</translation>
    </message>
    <message>
        <source>%1 needs a value: %2.</source>
        <translation>%1 braucht einen Wert: %2.</translation>
    </message>
    <message>
        <source>Talea composes with grammars, scores, curves and patches.</source>
        <translation>Talea komponiert mit Grammatiken, Partituren, Kurven und Patches.</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Aufruf:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>Show this; after a command, only its options.</source>
        <translation>Diese Hilfe zeigen; nach einem Befehl nur dessen Optionen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version zeigen.</translation>
    </message>
    <message>
        <source>FILE is a project (%1), loose files, or both:</source>
        <translation>FILE ist ein Projekt (%1), einzelne Dateien oder beides:</translation>
    </message>
    <message>
        <source>%1 and other sound files</source>
        <translation>%1 und andere Audiodateien</translation>
    </message>
    <message>
        <source>OUT is written by its extension:</source>
        <translation>Das Format von OUT folgt aus der Endung:</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 a fault in the input or the output, 2 wrong usage.</source>
        <translation>Exit-Status: 0 fertig, 1 Fehler in Ein- oder Ausgabe, 2 falscher Aufruf.</translation>
    </message>
    <message>
        <source>Choose one of these with --play: %1.</source>
        <translation>Wählen Sie eines davon mit --play: %1.</translation>
    </message>
    <message>
        <source>There is no grammar or mapping among the files.</source>
        <translation>Unter den Dateien ist keine Grammatik und keine Abbildung.</translation>
    </message>
    <message>
        <source>That is a sound, not a value. Give it to events, play or export, after --play.</source>
        <translation>Das ist ein Klang, kein Wert. Übergeben Sie ihn nach --play an events, play oder export.</translation>
    </message>
    <message>
        <source>Rendering: %1%</source>
        <translation>Rendern: %1 %</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Speicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Playing %1</source>
        <translation>Wiedergabe: %1</translation>
    </message>
    <message>
        <source>Waiting for a change</source>
        <translation>Warten auf eine Änderung</translation>
    </message>
    <message>
        <source>There is no audio device to play on. &apos;talea export&apos; needs none.</source>
        <translation>Es gibt kein Audiogerät für die Wiedergabe. &apos;talea export&apos; braucht keines.</translation>
    </message>
    <message>
        <source>Took up the change.</source>
        <translation>Änderung übernommen.</translation>
    </message>
    <message>
        <source>Cannot write the output: %1.</source>
        <translation>Die Ausgabe lässt sich nicht schreiben: %1.</translation>
    </message>
    <message>
        <source>Engraving needs LilyPond, which is not installed. A .ly or .musicxml file does not.</source>
        <translation>Der Notensatz braucht LilyPond, das nicht installiert ist. Eine .ly- oder .musicxml-Datei braucht es nicht.</translation>
    </message>
    <message>
        <source>Cannot make a folder for LilyPond to work in: %1</source>
        <translation>Der Arbeitsordner für LilyPond lässt sich nicht anlegen: %1</translation>
    </message>
    <message>
        <source>LilyPond could not engrave the score: %1</source>
        <translation>LilyPond konnte die Partitur nicht setzen: %1</translation>
    </message>
    <message>
        <source>A file of this kind holds at most %1 notes.</source>
        <translation>Eine Datei dieser Art fasst höchstens %1 Noten.</translation>
    </message>
    <message>
        <source>The piece has no notes, so the file holds none.</source>
        <translation>Das Stück hat keine Noten, daher enthält die Datei keine.</translation>
    </message>
    <message>
        <source>There is no shape to write to %1.</source>
        <translation>Es gibt keine Form, die sich in %1 schreiben ließe.</translation>
    </message>
    <message>
        <source>Choose one of the shapes with --play: %1.</source>
        <translation>Wählen Sie eine der Formen mit --play: %1.</translation>
    </message>
    <message>
        <source>An .env file holds only points, so bends and the sustain are left out.</source>
        <translation>Eine .env-Datei enthält nur Punkte; Krümmungen und Sustain entfallen.</translation>
    </message>
    <message>
        <source>A project does not keep --play, --input or --seconds.</source>
        <translation>Ein Projekt speichert --play, --input und --seconds nicht.</translation>
    </message>
    <message>
        <source>WAV sound</source>
        <translation>WAV-Audio</translation>
    </message>
    <message>
        <source>FLAC sound</source>
        <translation>FLAC-Audio</translation>
    </message>
    <message>
        <source>AIFF sound</source>
        <translation>AIFF-Audio</translation>
    </message>
    <message>
        <source>Ogg Vorbis sound</source>
        <translation>Ogg-Vorbis-Audio</translation>
    </message>
    <message>
        <source>MP3 sound</source>
        <translation>MP3-Audio</translation>
    </message>
    <message>
        <source>MIDI file</source>
        <translation>MIDI-Datei</translation>
    </message>
    <message>
        <source>MusicXML score</source>
        <translation>MusicXML-Partitur</translation>
    </message>
    <message>
        <source>LilyPond score</source>
        <translation>LilyPond-Partitur</translation>
    </message>
    <message>
        <source>PDF score, by LilyPond</source>
        <translation>PDF-Partitur, mit LilyPond</translation>
    </message>
    <message>
        <source>Csound piece</source>
        <translation>Csound-Stück</translation>
    </message>
    <message>
        <source>Sonic Pi loop</source>
        <translation>Sonic-Pi-Loop</translation>
    </message>
    <message>
        <source>Table of notes</source>
        <translation>Notentabelle</translation>
    </message>
    <message>
        <source>Wave shape</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>Envelope shape</source>
        <translation>Hüllkurvenform</translation>
    </message>
    <message>
        <source>Talea project</source>
        <translation>Talea-Projekt</translation>
    </message>
    <message>
        <source>Cannot write %1: its extension must be one of %2.</source>
        <translation>%1 lässt sich nicht schreiben: Die Endung muss eine von diesen sein: %2.</translation>
    </message>
    <message>
        <source>Cannot write %1: the piece itself plays that file.</source>
        <translation>%1 lässt sich nicht schreiben: Das Stück selbst spielt diese Datei.</translation>
    </message>
    <message>
        <source>An export writes at most %1 stems, and the piece has more voices.</source>
        <translation>Ein Export schreibt höchstens %1 Stems, das Stück hat aber mehr Stimmen.</translation>
    </message>
    <message>
        <source>Cannot write %1 as stems: it is not a sound file.</source>
        <translation>%1 lässt sich nicht als Stems schreiben: Es ist keine Audiodatei.</translation>
    </message>
    <message>
        <source>Nothing in the piece sounds, so there are no stems to write.</source>
        <translation>Im Stück klingt nichts, daher gibt es keine Stems zu schreiben.</translation>
    </message>
    <message>
        <source>See talea --help.</source>
        <translation>Siehe talea --help.</translation>
    </message>
    <message>
        <source>Cannot make the folder %1: %2</source>
        <translation>Der Ordner %1 lässt sich nicht anlegen: %2</translation>
    </message>
    <message>
        <source>The audio device &apos;%1&apos; is missing or busy.</source>
        <translation>Das Audiogerät „%1“ fehlt oder ist belegt.</translation>
    </message>
    <message>
        <source>The audio driver &apos;%1&apos; has no device that can be opened.</source>
        <translation>Der Audiotreiber „%1“ hat kein Gerät, das sich öffnen lässt.</translation>
    </message>
    <message>
        <source>There is no audio device: JACK, PulseAudio and ALSA were tried.</source>
        <translation>Es gibt kein Audiogerät: JACK, PulseAudio und ALSA wurden versucht.</translation>
    </message>
    <message>
        <source>The audio device &apos;%1&apos; would not start.</source>
        <translation>Das Audiogerät „%1“ ließ sich nicht starten.</translation>
    </message>
    <message>
        <source>There is no MIDI: neither the ALSA sequencer nor JACK answers.</source>
        <translation>MIDI ist nicht verfügbar: Weder der ALSA-Sequencer noch JACK antwortet.</translation>
    </message>
    <message>
        <source>The MIDI port &apos;%1&apos; is missing or busy.</source>
        <translation>Der MIDI-Port „%1“ fehlt oder ist belegt.</translation>
    </message>
    <message>
        <source>There is no port %1: ports run up to 65535.</source>
        <translation>Den Port %1 gibt es nicht: Ports reichen bis 65535.</translation>
    </message>
    <message>
        <source>Cannot listen for OSC on port %1: %2.</source>
        <translation>OSC-Empfang auf Port %1 ist nicht möglich: %2.</translation>
    </message>
    <message>
        <source>%1 grew without bound or stopped being a number, and was silenced. Look for a feedback above 1 or a division by 0.</source>
        <translation>%1 wuchs unbegrenzt oder war keine Zahl mehr und wurde stummgeschaltet. Suchen Sie nach einer Rückkopplung über 1 oder einer Division durch 0.</translation>
    </message>
    <message>
        <source>%1 cannot play, since its sound font is missing or damaged.</source>
        <translation>%1 kann nicht spielen, da der Soundfont fehlt oder beschädigt ist.</translation>
    </message>
    <message>
        <source>The export would start at %1 s, but the piece ends at %2 s.</source>
        <translation>Der Export begänne bei %1 s, aber das Stück endet bei %2 s.</translation>
    </message>
    <message>
        <source>Cannot read the sound file %1: %2.</source>
        <translation>Die Audiodatei %1 lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
        <source>it is longer than the limit of %1 minutes</source>
        <translation>Die Datei ist länger als die erlaubten %1 Minuten</translation>
    </message>
    <message>
        <source>it holds no sound</source>
        <translation>Die Datei enthält kein Audio</translation>
    </message>
    <message>
        <source>it is damaged, or Qt Multimedia has no decoder for it</source>
        <translation>Die Datei ist beschädigt, oder Qt Multimedia hat keinen Decoder dafür</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>Es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>This sound rings on past the limit of %1 hours. Give the export a length, with --seconds.</source>
        <translation>Dieser Klang klingt über die Grenze von %1 Stunden hinaus. Geben Sie dem Export mit --seconds eine Länge.</translation>
    </message>
    <message>
        <source>it would pass this format&apos;s limit of 4 GB. FLAC has no such limit</source>
        <translation>Die Datei überschritte die 4-GB-Grenze dieses Formats. FLAC hat keine solche Grenze</translation>
    </message>
    <message>
        <source>sound goes into .wav, .flac, .aiff, .ogg or .mp3</source>
        <translation>Audio gehört in .wav, .flac, .aiff, .ogg oder .mp3</translation>
    </message>
    <message>
        <source>MP3 has no rate of %1 Hz. Use 44100 or 48000</source>
        <translation>MP3 kennt keine Rate von %1 Hz. Verwenden Sie 44100 oder 48000</translation>
    </message>
    <message>
        <source>FLAC cannot hold 32-bit floats, so the file has 24 bits.</source>
        <translation>FLAC kann kein 32-Bit-Gleitkomma speichern, daher hat die Datei 24 Bit.</translation>
    </message>
    <message>
        <source>The sound passes full scale by %1 dB, and was clipped. Make it quieter, normalise it, or export 32-bit WAV.</source>
        <translation>Der Klang liegt %1 dB über Vollaussteuerung und wurde gekappt. Machen Sie ihn leiser, normalisieren Sie ihn oder exportieren Sie 32-Bit-WAV.</translation>
    </message>
    <message>
        <source>what was written could not be read back</source>
        <translation>Das Geschriebene ließ sich nicht wieder lesen</translation>
    </message>
    <message>
        <source>%1 Everything works but the sound.</source>
        <translation>%1 Alles außer dem Ton funktioniert.</translation>
    </message>
    <message>
        <source>The MIDI port is connected.</source>
        <translation>Der MIDI-Port ist verbunden.</translation>
    </message>
    <message>
        <source>The MIDI port has gone. It will be connected again when it returns.</source>
        <translation>Der MIDI-Port ist nicht mehr da. Er wird neu verbunden, sobald er zurück ist.</translation>
    </message>
    <message>
        <source>The audio device is back.</source>
        <translation>Das Audiogerät ist wieder da.</translation>
    </message>
    <message>
        <source>The audio device has gone. The sound will return when it does.</source>
        <translation>Das Audiogerät ist nicht mehr da. Der Ton kehrt mit ihm zurück.</translation>
    </message>
    <message>
        <source>The wave of every patch that is not a drawn one</source>
        <translation>Die Welle aller Patches, die keine gezeichnete Welle sind</translation>
    </message>
    <message>
        <source>instrument, start, seconds, velocity, hertz, table</source>
        <translation>Instrument, Start, Sekunden, Velocity, Hertz, Tabelle</translation>
    </message>
    <message>
        <source>Notes whose patches and effects give way to a plain instrument</source>
        <translation>Noten, deren Patches und Effekte durch ein einfaches Instrument ersetzt wurden</translation>
    </message>
    <message>
        <source>This is not a Hydrogen pattern.</source>
        <translation>Dies ist kein Hydrogen-Pattern.</translation>
    </message>
    <message>
        <source>A grid holds at most %1 rows.</source>
        <translation>Ein Raster fasst höchstens %1 Zeilen.</translation>
    </message>
    <message>
        <source>%1: hits past the end of the pattern are left out (%2 in all).</source>
        <translation>%1: Anschläge nach dem Ende des Patterns entfallen (insgesamt %2).</translation>
    </message>
    <message>
        <source>&lt;%1&gt; must be a number from %2 to %3.</source>
        <translation>&lt;%1&gt; muss eine Zahl von %2 bis %3 sein.</translation>
    </message>
    <message>
        <source>The file is damaged. %1</source>
        <translation>Die Datei ist beschädigt. %1</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>A MIDI file holds at most %1 voices, and the piece has %2.</source>
        <translation>Eine MIDI-Datei fasst höchstens %1 Stimmen, das Stück hat aber %2.</translation>
    </message>
    <message>
        <source>Notes outside MIDI&apos;s range, moved by octaves</source>
        <translation>Noten außerhalb des MIDI-Umfangs, oktaviert</translation>
    </message>
    <message>
        <source>it is cut off</source>
        <translation>Die Datei ist abgeschnitten</translation>
    </message>
    <message>
        <source>a track is damaged</source>
        <translation>Eine Spur ist beschädigt</translation>
    </message>
    <message>
        <source>it is not a MIDI file</source>
        <translation>Es ist keine MIDI-Datei</translation>
    </message>
    <message>
        <source>its header is damaged</source>
        <translation>Der Dateikopf ist beschädigt</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB</source>
        <translation>Die Datei ist größer als die erlaubten %1 MB</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
        <source>A score holds at most %1 bars, counted over all its parts. This one has %2 parts of %3 bars.</source>
        <translation>Eine Partitur fasst höchstens %1 Takte, über alle Parts gezählt. Diese hat %2 Parts zu %3 Takten.</translation>
    </message>
    <message>
        <source>A score holds at most %1 bars, and this note ends after them.</source>
        <translation>Eine Partitur fasst höchstens %1 Takte, und diese Note endet danach.</translation>
    </message>
    <message>
        <source>Notes whose starts are rounded to a rhythm that can be read</source>
        <translation>Noten, deren Beginn auf einen lesbaren Rhythmus gerundet wurde</translation>
    </message>
    <message>
        <source>Notes whose lengths are rounded</source>
        <translation>Noten mit gerundeter Länge</translation>
    </message>
    <message>
        <source>Notes cut short, since a staff holds %1 voices</source>
        <translation>Gekürzte Noten, da ein System nur %1 Stimmen fasst</translation>
    </message>
    <message>
        <source>Pitches rounded to a quarter tone</source>
        <translation>Auf einen Viertelton gerundete Tonhöhen</translation>
    </message>
    <message>
        <source>Pitches beyond any staff, moved by octaves</source>
        <translation>Tonhöhen außerhalb jedes Systems, oktaviert</translation>
    </message>
    <message>
        <source>Hits with no General MIDI drum, written as wood blocks and other small percussion</source>
        <translation>Anschläge ohne General-MIDI-Drum, notiert als Holzblöcke und andere Kleinperkussion</translation>
    </message>
    <message>
        <source>Notes in a tempo of their own, written on their own beats</source>
        <translation>Noten in eigenem Tempo, auf ihren eigenen Schlägen notiert</translation>
    </message>
    <message>
        <source>A score holds at most %1 notes, and the piece has %2.</source>
        <translation>Eine Partitur fasst höchstens %1 Noten, das Stück hat aber %2.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1: %2 in bar %3.</source>
        <translation>%1: %2 in Takt %3.</translation>
    </message>
    <message>
        <source>%1: %2 in bars %3.</source>
        <translation>%1: %2 in den Takten %3.</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Schlagzeug</translation>
    </message>
    <message>
        <source>Voice %1</source>
        <translation>Stimme %1</translation>
    </message>
    <message>
        <source>%1, voice %2</source>
        <translation>%1, Stimme %2</translation>
    </message>
    <message>
        <source>A program&apos;s number</source>
        <translation>Eine Programmnummer</translation>
    </message>
    <message>
        <source>Cannot read this. Expected P(hz,ticks), S(ticks), I=n, W=n, V1, V2 or $; or, after I=3, program,ticks.</source>
        <translation>Dies lässt sich nicht lesen. Erwartet: P(hz,ticks), S(ticks), I=n, W=n, V1, V2 oder $; nach I=3 auch Programm,Ticks.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &apos;%4&apos;.</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein, nicht „%4“.</translation>
    </message>
    <message>
        <source>The method must be 1, 3, 4, 5 or 6, not &apos;%1&apos;.</source>
        <translation>Die Methode muss 1, 3, 4, 5 oder 6 sein, nicht „%1“.</translation>
    </message>
    <message>
        <source>A wave&apos;s number</source>
        <translation>Eine Wellennummer</translation>
    </message>
    <message>
        <source>A row</source>
        <translation>Eine Zeile</translation>
    </message>
    <message>
        <source>A column</source>
        <translation>Eine Spalte</translation>
    </message>
    <message>
        <source>A weight</source>
        <translation>Ein Gewicht</translation>
    </message>
    <message>
        <source>A control&apos;s number</source>
        <translation>Die Nummer eines Steuerwerts</translation>
    </message>
    <message>
        <source>A control</source>
        <translation>Ein Steuerwert</translation>
    </message>
    <message>
        <source>After I=3, an event is program,ticks.</source>
        <translation>Nach I=3 hat ein Ereignis die Form Programm,Ticks.</translation>
    </message>
    <message>
        <source>A frequency must be from 1 to %1 Hz, not &apos;%2&apos;.</source>
        <translation>Eine Frequenz muss zwischen 1 und %1 Hz liegen, ist aber „%2“.</translation>
    </message>
    <message>
        <source>A duration</source>
        <translation>Eine Dauer</translation>
    </message>
    <message>
        <source>%1:%2: what follows the closing $ is ignored.</source>
        <translation>%1:%2: Was auf das schließende $ folgt, wird ignoriert.</translation>
    </message>
    <message>
        <source>The file ends before %1.</source>
        <translation>Die Datei endet zu früh: Es fehlt %1.</translation>
    </message>
    <message>
        <source>Expected %1, a whole number from %2 to %3, and found &apos;%4&apos;.</source>
        <translation>Erwartet: %1, eine ganze Zahl von %2 bis %3. Gefunden: „%4“.</translation>
    </message>
    <message>
        <source>the number of notes</source>
        <translation>die Anzahl der Töne</translation>
    </message>
    <message>
        <source>note %1 of %2</source>
        <translation>Ton %1 von %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither cents with a point, like 701.955, nor a ratio, like 3/2.</source>
        <translation>„%1“ ist weder ein Centwert mit Punkt wie 701.955 noch ein Verhältnis wie 3/2.</translation>
    </message>
    <message>
        <source>the size of the map</source>
        <translation>die Größe der Belegung</translation>
    </message>
    <message>
        <source>the first key</source>
        <translation>die erste Taste</translation>
    </message>
    <message>
        <source>the last key</source>
        <translation>die letzte Taste</translation>
    </message>
    <message>
        <source>the middle key</source>
        <translation>die mittlere Taste</translation>
    </message>
    <message>
        <source>the reference key</source>
        <translation>die Referenztaste</translation>
    </message>
    <message>
        <source>the reference frequency</source>
        <translation>die Referenzfrequenz</translation>
    </message>
    <message>
        <source>Expected a frequency in hertz, like 440.0, and found &apos;%1&apos;.</source>
        <translation>Erwartet: eine Frequenz in Hertz wie 440.0. Gefunden: „%1“.</translation>
    </message>
    <message>
        <source>the degree of the octave</source>
        <translation>die Stufe der Oktave</translation>
    </message>
    <message>
        <source>a degree or x</source>
        <translation>eine Stufe oder x</translation>
    </message>
    <message>
        <source>Title: %1</source>
        <translation>Titel: %1</translation>
    </message>
    <message>
        <source>Hits played as :elec_blip, since Sonic Pi has no sample like them</source>
        <translation>Anschläge, die als :elec_blip spielen, da Sonic Pi kein ähnliches Sample hat</translation>
    </message>
    <message>
        <source>Notes played on Sonic Pi&apos;s current synth in place of their patches</source>
        <translation>Noten, die auf dem aktuellen Synth von Sonic Pi statt auf ihren Patches spielen</translation>
    </message>
    <message>
        <source>A &apos;)&apos; is missing in this string.</source>
        <translation>In dieser Kette fehlt eine „)“.</translation>
    </message>
    <message>
        <source>A &apos;(&apos; is missing in this string.</source>
        <translation>In dieser Kette fehlt eine „(“.</translation>
    </message>
    <message>
        <source>A rule&apos;s left side needs a name.</source>
        <translation>Die linke Seite einer Regel braucht einen Namen.</translation>
    </message>
    <message>
        <source>This left side passes the limit of %1 gaps.</source>
        <translation>Diese linke Seite überschreitet die Grenze von %1 Lücken.</translation>
    </message>
    <message>
        <source>An alternative has as many gaps as the left side, or none; this has %1, and the left side %2.</source>
        <translation>Eine Alternative hat so viele Lücken wie die linke Seite oder keine; diese hat %1, die linke Seite %2.</translation>
    </message>
    <message>
        <source>the rule for &apos;%1&apos;</source>
        <translation>Regel für „%1“</translation>
    </message>
    <message>
        <source>In a left side, the number of a @T must be a constant.</source>
        <translation>Auf der linken Seite muss die Zahl eines @T eine Konstante sein.</translation>
    </message>
    <message>
        <source>A count cannot be negative, but this is %1.</source>
        <translation>Eine Anzahl darf nicht negativ sein, diese ist aber %1.</translation>
    </message>
    <message>
        <source>The matrix should have %1 rows, but has %2.</source>
        <translation>Die Matrix sollte %1 Zeilen haben, hat aber %2.</translation>
    </message>
    <message>
        <source>The initial row must be from 1 to %1, not %2.</source>
        <translation>Die Anfangszeile muss zwischen 1 und %1 liegen, ist aber %2.</translation>
    </message>
    <message>
        <source>Each row needs %1 whole weights, one for each row; this has %2.</source>
        <translation>Jede Zeile braucht %1 ganzzahlige Gewichte, eines pro Zeile; diese hat %2.</translation>
    </message>
    <message>
        <source>A weight cannot be negative, but this is %1.</source>
        <translation>Ein Gewicht darf nicht negativ sein, dieses ist aber %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; gives the right side itself, so no alternatives can follow it.</source>
        <translation>„%1“ liefert selbst die rechte Seite, daher dürfen keine Alternativen folgen.</translation>
    </message>
    <message>
        <source>A grammar needs a rule, such as [ START -&gt; c4, e4 ].</source>
        <translation>Eine Grammatik braucht eine Regel, etwa [ START -&gt; c4, e4 ].</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has a %MAP.</source>
        <translation>„%1“ hat bereits ein %MAP.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already in a set; a morpheme has one place at most.</source>
        <translation>„%1“ steht bereits in einer Menge; ein Morphem hat höchstens einen Platz.</translation>
    </message>
    <message>
        <source>There are too many errors to read on: the limit is %1.</source>
        <translation>Zu viele Fehler, um weiterzulesen: Die Grenze liegt bei %1.</translation>
    </message>
    <message>
        <source>RANDOM&apos;s lower end, %1, is above its upper end, %2.</source>
        <translation>Die Untergrenze von RANDOM, %1, liegt über der Obergrenze, %2.</translation>
    </message>
    <message>
        <source>An integer has no negative power; write the base as a real number, such as 2.0.</source>
        <translation>Eine Ganzzahl hat keine negative Potenz; schreiben Sie die Basis als reelle Zahl, etwa 2.0.</translation>
    </message>
    <message>
        <source>Only a number can be negated, and this is %1.</source>
        <translation>Nur eine Zahl lässt sich negieren, dies ist aber %1.</translation>
    </message>
    <message>
        <source>Expected %1, but this is %2.</source>
        <translation>Erwartet wird %1, dies ist aber %2.</translation>
    </message>
    <message>
        <source>ROUND makes an integer of it.</source>
        <translation>ROUND macht daraus eine Ganzzahl.</translation>
    </message>
    <message>
        <source>This operator cannot join %1 and %2.</source>
        <translation>Mit diesem Operator lassen sich %1 und %2 nicht verknüpfen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a routine, and gives no value.</source>
        <translation>„%1“ ist eine Routine und liefert keinen Wert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an array or a function.</source>
        <translation>„%1“ ist weder Array noch Funktion.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an array, and needs an index.</source>
        <translation>„%1“ ist ein Array und braucht einen Index.</translation>
    </message>
    <message>
        <source>The array &apos;%1&apos; needs %2 indices, not %3.</source>
        <translation>Das Array „%1“ braucht %2 Indizes, nicht %3.</translation>
    </message>
    <message>
        <source>The index %1 is outside the bounds of the array &apos;%2&apos;, which are %3 to %4.</source>
        <translation>Der Index %1 liegt außerhalb der Grenzen des Arrays „%2“ (%3 bis %4).</translation>
    </message>
    <message>
        <source>The number of arguments is wrong: &apos;%1&apos; takes %2, not %3.</source>
        <translation>Falsche Anzahl von Argumenten: „%1“ erwartet %2, nicht %3.</translation>
    </message>
    <message>
        <source>The parameter &apos;%1&apos; is passed by name: it needs a variable whose type is %2.</source>
        <translation>Der Parameter „%1“ wird per Name übergeben: Er braucht eine Variable, deren Typ %2 ist.</translation>
    </message>
    <message>
        <source>The parameter &apos;%1&apos; needs the name of an array whose type is %2.</source>
        <translation>Der Parameter „%1“ braucht den Namen eines Arrays, dessen Typ %2 ist.</translation>
    </message>
    <message>
        <source>The number of arguments is wrong: write %1.</source>
        <translation>Falsche Anzahl von Argumenten: Schreiben Sie %1.</translation>
    </message>
    <message>
        <source>%1 cannot take %2 here.</source>
        <translation>In %1 ist hier %2 nicht erlaubt.</translation>
    </message>
    <message>
        <source>This must be a constant: numbers and %CONSTANT names, with no variable.</source>
        <translation>Dies muss eine Konstante sein: Zahlen und %CONSTANT-Namen, ohne Variable.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a variable. A function gives its value with %RESULT.</source>
        <translation>„%1“ ist keine Variable. Eine Funktion liefert ihren Wert mit %RESULT.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a constant, and cannot be changed.</source>
        <translation>„%1“ ist eine Konstante und lässt sich nicht ändern.</translation>
    </message>
    <message>
        <source>Only a declared array takes a list of values, and &apos;%1&apos; is none.</source>
        <translation>Nur ein deklariertes Array nimmt eine Werteliste an, und „%1“ ist keines.</translation>
    </message>
    <message>
        <source>%1 to %2 is outside the bounds of the array &apos;%3&apos;, which are %4 to %5.</source>
        <translation>%1 bis %2 liegt außerhalb der Grenzen des Arrays „%3“ (%4 bis %5).</translation>
    </message>
    <message>
        <source>There are more values than the bounds hold: they have room for %1.</source>
        <translation>Es gibt mehr Werte, als die Grenzen fassen: Platz ist für %1.</translation>
    </message>
    <message>
        <source>The list gives %1 of the %2 values that the bounds hold.</source>
        <translation>Die Liste enthält %1 der %2 Werte, die die Grenzen fassen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a function: its result must be used.</source>
        <translation>„%1“ ist eine Funktion: Ihr Ergebnis muss verwendet werden.</translation>
    </message>
    <message>
        <source>Expected &apos;=&apos; and a value after &apos;%1&apos;.</source>
        <translation>Nach „%1“ werden „=“ und ein Wert erwartet.</translation>
    </message>
    <message>
        <source>The label &apos;%1&apos; is already in this routine.</source>
        <translation>Die Marke „%1“ gibt es in dieser Routine bereits.</translation>
    </message>
    <message>
        <source>%FOR counts with an integer or a real variable.</source>
        <translation>%FOR zählt mit einer ganzzahligen oder reellen Variablen.</translation>
    </message>
    <message>
        <source>Nothing leaves this %CYCLE: it has no %EXIT, %UNTIL or jump.</source>
        <translation>Nichts verlässt dieses %CYCLE: Es hat weder %EXIT noch %UNTIL noch einen Sprung.</translation>
    </message>
    <message>
        <source>This %EXIT is in no %CYCLE.</source>
        <translation>Dieses %EXIT steht in keinem %CYCLE.</translation>
    </message>
    <message>
        <source>A function cannot %RETURN: it ends with %RESULT = value.</source>
        <translation>Eine Funktion kennt kein %RETURN: Sie endet mit %RESULT = Wert.</translation>
    </message>
    <message>
        <source>Only a function has a %RESULT; a routine ends with %RETURN.</source>
        <translation>Nur eine Funktion hat ein %RESULT; eine Routine endet mit %RETURN.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already defined.</source>
        <translation>„%1“ ist bereits definiert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already declared.</source>
        <translation>„%1“ ist bereits deklariert.</translation>
    </message>
    <message>
        <source>the declarations</source>
        <translation>Deklarationen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; depends on itself.</source>
        <translation>„%1“ hängt von sich selbst ab.</translation>
    </message>
    <message>
        <source>Constants depend on later ones past the limit of %1 levels.</source>
        <translation>Konstanten hängen über mehr als die erlaubten %1 Ebenen von späteren ab.</translation>
    </message>
    <message>
        <source>With &apos;%1&apos;, the arrays pass the limit of %2 values.</source>
        <translation>Mit „%1“ überschreiten die Arrays die Grenze von %2 Werten.</translation>
    </message>
    <message>
        <source>The lower bound, %1, is above the upper bound, %2.</source>
        <translation>Die Untergrenze, %1, liegt über der Obergrenze, %2.</translation>
    </message>
    <message>
        <source>These bounds pass the limit of %1 values.</source>
        <translation>Diese Grenzen umfassen mehr als die erlaubten %1 Werte.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared here, but never defined.</source>
        <translation>„%1“ wird hier deklariert, aber nie definiert.</translation>
    </message>
    <message>
        <source>The kind or the parameters of &apos;%1&apos; differ from those of its specification.</source>
        <translation>Art oder Parameter von „%1“ weichen von der Spezifikation ab.</translation>
    </message>
    <message>
        <source>%RESULT is missing in the function &apos;%1&apos;.</source>
        <translation>In der Funktion „%1“ fehlt %RESULT.</translation>
    </message>
    <message>
        <source>The label &apos;%1&apos; is missing in this routine.</source>
        <translation>In dieser Routine fehlt die Marke „%1“.</translation>
    </message>
    <message>
        <source>A selector must give an integer or a string, but &apos;%1&apos; gives %2.</source>
        <translation>Ein Selektor muss eine Ganzzahl oder eine Kette liefern, das Ergebnis von „%1“ ist aber %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared.</source>
        <translation>„%1“ ist nicht deklariert.</translation>
    </message>
    <message>
        <source>The function &apos;%1&apos; reached its %END with no %RESULT.</source>
        <translation>Die Funktion „%1“ hat ihr %END ohne %RESULT erreicht.</translation>
    </message>
    <message>
        <source>Calls are nested past the limit of %1 levels. Does the recursion ever end?</source>
        <translation>Aufrufe sind tiefer als die erlaubten %1 Ebenen verschachtelt. Endet die Rekursion je?</translation>
    </message>
    <message>
        <source>The variables of these calls pass the limit of %1 values.</source>
        <translation>Die Variablen dieser Aufrufe überschreiten die Grenze von %1 Werten.</translation>
    </message>
    <message>
        <source>The step of a %FOR cannot be 0.</source>
        <translation>Die Schrittweite eines %FOR darf nicht 0 sein.</translation>
    </message>
    <message>
        <source>This call ran past the limit of %1 steps. Does the loop ever end?</source>
        <translation>Dieser Aufruf hat die Grenze von %1 Schritten überschritten. Endet die Schleife je?</translation>
    </message>
    <message>
        <source>The routines together ran past the limit of %1 steps.</source>
        <translation>Die Routinen haben zusammen die Grenze von %1 Schritten überschritten.</translation>
    </message>
    <message>
        <source>in %1, line %2</source>
        <translation>in %1, Zeile %2</translation>
    </message>
    <message>
        <source>… %1 more calls …</source>
        <translation>… %1 weitere Aufrufe …</translation>
    </message>
    <message>
        <source>Division by zero.</source>
        <translation>Division durch null.</translation>
    </message>
    <message>
        <source>A shift must be by 0 to 63 places, not %1.</source>
        <translation>Verschieben lässt sich um 0 bis 63 Stellen, nicht um %1.</translation>
    </message>
    <message>
        <source>an integer</source>
        <translation>eine Ganzzahl</translation>
    </message>
    <message>
        <source>a real number</source>
        <translation>eine reelle Zahl</translation>
    </message>
    <message>
        <source>a string</source>
        <translation>eine Kette</translation>
    </message>
    <message>
        <source>a comparison</source>
        <translation>ein Vergleich</translation>
    </message>
    <message>
        <source>Overflow: the result does not fit in a 64-bit integer.</source>
        <translation>Überlauf: Das Ergebnis passt nicht in eine 64-Bit-Ganzzahl.</translation>
    </message>
    <message>
        <source>The result is not a real number.</source>
        <translation>Das Ergebnis ist keine reelle Zahl.</translation>
    </message>
    <message>
        <source>Overflow: the result is too large for a real number.</source>
        <translation>Überlauf: Das Ergebnis ist zu groß für eine reelle Zahl.</translation>
    </message>
    <message>
        <source>metaproduction, line %1: %2 -&gt; %3</source>
        <translation>Metaproduktion, Zeile %1: %2 -&gt; %3</translation>
    </message>
    <message>
        <source>cycle %1, line %2: %3 -&gt; %4</source>
        <translation>Zyklus %1, Zeile %2: %3 -&gt; %4</translation>
    </message>
    <message>
        <source>in the string %1</source>
        <translation>in der Kette %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no meaning: no rule rewrote it, no mapping has it, and it is not a built-in word.</source>
        <translation>„%1“ hat keine Bedeutung: Keine Regel hat es ersetzt, keine Abbildung enthält es, und es ist kein eingebautes Wort.</translation>
    </message>
    <message>
        <source>A number of beats cannot be negative, but this is %1.</source>
        <translation>Eine Anzahl von Schlägen darf nicht negativ sein, diese ist aber %1.</translation>
    </message>
    <message>
        <source>%1 needs a value from %2 to %3, not %4.</source>
        <translation>%1 braucht einen Wert von %2 bis %3, nicht %4.</translation>
    </message>
    <message>
        <source>The names of shapes, or of a voice&apos;s settings, pass the limit of %1.</source>
        <translation>Die Namen der Formen oder der Einstellungen einer Stimme überschreiten die Grenze von %1.</translation>
    </message>
    <message>
        <source>map %1</source>
        <translation>Abbildung von %1</translation>
    </message>
    <message>
        <source>A frequency must be above 0, but this is %1.</source>
        <translation>Eine Frequenz muss über 0 liegen, diese ist aber %1.</translation>
    </message>
    <message>
        <source>The mapping&apos;s text grew past the limit of %1 bytes.</source>
        <translation>Der Text der Abbildung ist über die Grenze von %1 Bytes gewachsen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a pattern, or a score definition without parameters.</source>
        <translation>„%1“ ist weder ein Pattern noch eine Partiturdefinition ohne Parameter.</translation>
    </message>
    <message>
        <source>The piece grew past the limit of %1 notes.</source>
        <translation>Das Stück ist über die Grenze von %1 Noten gewachsen.</translation>
    </message>
    <message>
        <source>A shape needs a name.</source>
        <translation>Eine Form braucht einen Namen.</translation>
    </message>
    <message>
        <source>%POINT needs a %SHAPE before it.</source>
        <translation>Vor %POINT muss ein %SHAPE stehen.</translation>
    </message>
    <message>
        <source>The shapes and settings of the notes pass the limit of %1 entries.</source>
        <translation>Die Formen und Einstellungen der Noten überschreiten die Grenze von %1 Einträgen.</translation>
    </message>
    <message>
        <source>&apos;(&apos; is missing after %1.</source>
        <translation>Nach %1 fehlt „(“.</translation>
    </message>
    <message>
        <source>A &apos;)&apos; is missing for this group.</source>
        <translation>Dieser Gruppe fehlt eine „)“.</translation>
    </message>
    <message>
        <source>A &apos;(&apos; is missing for this &apos;)&apos;.</source>
        <translation>Zu dieser „)“ fehlt eine „(“.</translation>
    </message>
    <message>
        <source>@M merges two or more strings: @M (q, e) (c4, d4).</source>
        <translation>@M verzahnt zwei oder mehr Ketten: @M (q, e) (c4, d4).</translation>
    </message>
    <message>
        <source>The transformations move &apos;%1&apos; outside the range of pitches, c0 to b9.</source>
        <translation>Die Transformationen schieben „%1“ aus dem Tonumfang c0 bis b9.</translation>
    </message>
    <message>
        <source>Merging ran past its limit of %1 tokens moved.</source>
        <translation>Das Verzahnen hat die Grenze von %1 verschobenen Token überschritten.</translation>
    </message>
    <message>
        <source>The strings of a @M must be equally long, but one has %1 items and another %2.</source>
        <translation>Die Ketten eines @M müssen gleich lang sein, aber eine hat %1 Glieder und eine andere %2.</translation>
    </message>
    <message>
        <source>after %1: %2</source>
        <translation>nach %1: %2</translation>
    </message>
    <message>
        <source>This rule is never reached: nothing leads from the start string to &apos;%1&apos;.</source>
        <translation>Diese Regel wird nie erreicht: Nichts führt von der Startkette zu „%1“.</translation>
    </message>
    <message>
        <source>Overflow: the weights of this row do not fit in a 64-bit integer.</source>
        <translation>Überlauf: Die Gewichte dieser Zeile passen nicht in eine 64-Bit-Ganzzahl.</translation>
    </message>
    <message>
        <source>Row %1 of the matrix leads nowhere: all of its weights are 0.</source>
        <translation>Zeile %1 der Matrix führt nirgendwohin: Alle ihre Gewichte sind 0.</translation>
    </message>
    <message>
        <source>The function chose %1, but the alternatives of the rule for &apos;%2&apos; are 1 to %3.</source>
        <translation>Die Funktion hat %1 gewählt, aber die Regel für „%2“ hat die Alternativen 1 bis %3.</translation>
    </message>
    <message>
        <source>It comes from the start string.</source>
        <translation>Es stammt aus der Startkette.</translation>
    </message>
    <message>
        <source>It comes from the rule for &apos;%1&apos;, on line %2.</source>
        <translation>Es stammt aus der Regel für „%1“ in Zeile %2.</translation>
    </message>
    <message>
        <source>A start string cannot hold a gap.</source>
        <translation>Eine Startkette darf keine Lücke enthalten.</translation>
    </message>
    <message>
        <source>The string grew past the limit of %1 tokens.</source>
        <translation>Die Kette ist über die Grenze von %1 Token gewachsen.</translation>
    </message>
    <message>
        <source>A count of %1 is past the limit of %2 tokens.</source>
        <translation>Die Anzahl %1 überschreitet die Grenze von %2 Token.</translation>
    </message>
    <message>
        <source>The string grew past the limit of %1 tokens. Does the rule for &apos;%2&apos; ever stop? MAXCYCLES can end it.</source>
        <translation>Die Kette ist über die Grenze von %1 Token gewachsen. Endet die Regel für „%2“ je? MAXCYCLES kann sie beenden.</translation>
    </message>
    <message>
        <source>The function gave: %1</source>
        <translation>Die Funktion lieferte: %1</translation>
    </message>
    <message>
        <source>A derivation with locks or rolls is limited to %1 choices and %2 tokens.</source>
        <translation>Eine Ableitung mit Sperren oder Würfen ist auf %1 Entscheidungen und %2 Token begrenzt.</translation>
    </message>
    <message>
        <source>Rewriting ran past its limit of %1 steps. Does the rule for &apos;%2&apos; ever stop? MAXCYCLES can end it.</source>
        <translation>Das Ersetzen hat die Grenze von %1 Schritten überschritten. Endet die Regel für „%2“ je? MAXCYCLES kann sie beenden.</translation>
    </message>
    <message>
        <source>Rewriting ran past its limit of %1 tokens searched. Does the rule for &apos;%2&apos; ever stop? MAXCYCLES can end it.</source>
        <translation>Das Ersetzen hat die Grenze von %1 durchsuchten Token überschritten. Endet die Regel für „%2“ je? MAXCYCLES kann sie beenden.</translation>
    </message>
    <message>
        <source>A metaproduction left this rule&apos;s left side empty.</source>
        <translation>Eine Metaproduktion hat die linke Seite dieser Regel geleert.</translation>
    </message>
    <message>
        <source>With the results of the metaproductions, the rules pass the limit of %1 tokens.</source>
        <translation>Mit den Ergebnissen der Metaproduktionen überschreiten die Regeln die Grenze von %1 Token.</translation>
    </message>
    <message>
        <source>(nothing)</source>
        <translation>(nichts)</translation>
    </message>
    <message>
        <source>%1 of %2, serially</source>
        <translation>%1 von %2, seriell</translation>
    </message>
    <message>
        <source>row %1 of %2, by matrix</source>
        <translation>Zeile %1 von %2, per Matrix</translation>
    </message>
    <message>
        <source>%1 of %2, by function</source>
        <translation>%1 von %2, per Funktion</translation>
    </message>
    <message>
        <source>%1 of %2, at random</source>
        <translation>%1 von %2, zufällig</translation>
    </message>
    <message>
        <source>transposed by %1</source>
        <translation>um %1 transponiert</translation>
    </message>
    <message>
        <source>inverted</source>
        <translation>umgekehrt</translation>
    </message>
    <message>
        <source>reversed</source>
        <translation>rückwärts</translation>
    </message>
    <message>
        <source>merged</source>
        <translation>verzahnt</translation>
    </message>
    <message>
        <source>… %1 more …</source>
        <translation>… %1 weitere …</translation>
    </message>
    <message>
        <source>chosen once for all</source>
        <translation>einmal für alle gewählt</translation>
    </message>
    <message>
        <source>written by a function</source>
        <translation>von einer Funktion geschrieben</translation>
    </message>
    <message>
        <source>as written</source>
        <translation>wie notiert</translation>
    </message>
    <message>
        <source>just before it</source>
        <translation>direkt davor</translation>
    </message>
    <message>
        <source>mapped</source>
        <translation>abgebildet</translation>
    </message>
    <message>
        <source>Expected a number, a name or &apos;(&apos;, but found %1.</source>
        <translation>Erwartet: eine Zahl, ein Name oder „(“. Gefunden: %1.</translation>
    </message>
    <message>
        <source>This number does not fit in 64 bits.</source>
        <translation>Diese Zahl passt nicht in 64 Bit.</translation>
    </message>
    <message>
        <source>This text has no closing quote.</source>
        <translation>Diesem Text fehlt das schließende Anführungszeichen.</translation>
    </message>
    <message>
        <source>Expected a name, but found %1.</source>
        <translation>Erwartet: ein Name. Gefunden: %1.</translation>
    </message>
    <message>
        <source>An array&apos;s bounds are written as (low:high).</source>
        <translation>Die Grenzen eines Arrays schreibt man als (von:bis).</translation>
    </message>
    <message>
        <source>An array has one or two dimensions.</source>
        <translation>Ein Array hat eine oder zwei Dimensionen.</translation>
    </message>
    <message>
        <source>Expected &apos;(&apos;, but found %1.</source>
        <translation>Erwartet: „(“. Gefunden: %1.</translation>
    </message>
    <message>
        <source>Parentheses are nested past the limit of %1 levels.</source>
        <translation>Klammern sind tiefer als die erlaubten %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>This &apos;(&apos; is not closed: expected &apos;)&apos;, but found %1.</source>
        <translation>Diese „(“ ist nicht geschlossen. Erwartet: „)“. Gefunden: %1.</translation>
    </message>
    <message>
        <source>%END is missing after &apos;%1&apos;.</source>
        <translation>Nach „%1“ fehlt %END.</translation>
    </message>
    <message>
        <source>A statement cannot begin with %1.</source>
        <translation>Am Anfang einer Anweisung darf nicht %1 stehen.</translation>
    </message>
    <message>
        <source>Blocks are nested past the limit of %1 levels.</source>
        <translation>Blöcke sind tiefer als die erlaubten %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>%THEN is missing after the condition: found %1.</source>
        <translation>Nach der Bedingung fehlt %THEN. Gefunden: %1.</translation>
    </message>
    <message>
        <source>This %IF already has an %ELSE.</source>
        <translation>Dieses %IF hat bereits ein %ELSE.</translation>
    </message>
    <message>
        <source>%FINISH is missing for this %IF.</source>
        <translation>Zu diesem %IF fehlt %FINISH.</translation>
    </message>
    <message>
        <source>%FOR takes three values: %FOR i = first, step, last.</source>
        <translation>%FOR erwartet drei Werte: %FOR i = Anfang, Schritt, Ende.</translation>
    </message>
    <message>
        <source>%CYCLE is missing: found %1.</source>
        <translation>%CYCLE fehlt. Gefunden: %1.</translation>
    </message>
    <message>
        <source>%REPEAT is missing for this %CYCLE.</source>
        <translation>Zu diesem %CYCLE fehlt %REPEAT.</translation>
    </message>
    <message>
        <source>%OUTPUT takes SPACE, SPACES (n), NEWLINE, NEWLINES (n) or a number in parentheses.</source>
        <translation>%OUTPUT erwartet SPACE, SPACES (n), NEWLINE, NEWLINES (n) oder eine Zahl in Klammern.</translation>
    </message>
    <message>
        <source>Expected a rule such as [ A -&gt; c4, d4 ], a declaration or a routine, but found %1.</source>
        <translation>Erwartet: eine Regel wie [ A -&gt; c4, d4 ], eine Deklaration oder eine Routine. Gefunden: %1.</translation>
    </message>
    <message>
        <source>Expected a %MAP, a %MORPHEMESET, a declaration or a routine, but found %1.</source>
        <translation>Erwartet: %MAP, %MORPHEMESET, eine Deklaration oder eine Routine. Gefunden: %1.</translation>
    </message>
    <message>
        <source>A mapping has no rules, and its sets belong between %MORPHEMESET and %END.</source>
        <translation>Eine Abbildung hat keine Regeln, und ihre Mengen gehören zwischen %MORPHEMESET und %END.</translation>
    </message>
    <message>
        <source>%END is missing after these morpheme sets.</source>
        <translation>Nach diesen Morphemmengen fehlt %END.</translation>
    </message>
    <message>
        <source>Expected a set such as [ one, two ], or %END, but found %1.</source>
        <translation>Erwartet: eine Menge wie [ one, two ] oder %END. Gefunden: %1.</translation>
    </message>
    <message>
        <source>This set is not closed: its &apos;]&apos; is missing.</source>
        <translation>Diese Menge ist nicht geschlossen: „]“ fehlt.</translation>
    </message>
    <message>
        <source>A set holds only names, but has %1.</source>
        <translation>Eine Menge enthält nur Namen. Gefunden: %1.</translation>
    </message>
    <message>
        <source>%1 belongs in a mapping, not in a grammar.</source>
        <translation>%1 gehört in eine Abbildung, nicht in eine Grammatik.</translation>
    </message>
    <message>
        <source>Expected the name of a morpheme after %MAP.</source>
        <translation>Nach %MAP wird der Name eines Morphems erwartet.</translation>
    </message>
    <message>
        <source>A parameter needs a type, such as %INTEGER, %REAL, %INTEGERNAME or %ARRAYNAME.</source>
        <translation>Ein Parameter braucht einen Typ, etwa %INTEGER, %REAL, %INTEGERNAME oder %ARRAYNAME.</translation>
    </message>
    <message>
        <source>Expected a number of parameters, from 1 to %1.</source>
        <translation>Erwartet wird eine Parameteranzahl von 1 bis %1.</translation>
    </message>
    <message>
        <source>Only a parameter can be passed by name.</source>
        <translation>Nur ein Parameter lässt sich per Name übergeben.</translation>
    </message>
    <message>
        <source>The constant &apos;%1&apos; needs a value.</source>
        <translation>Die Konstante „%1“ braucht einen Wert.</translation>
    </message>
    <message>
        <source>Expected &apos;%1&apos;, but found %2.</source>
        <translation>Erwartet: „%1“. Gefunden: %2.</translation>
    </message>
    <message>
        <source>This &apos;)&apos; closes nothing.</source>
        <translation>Diese „)“ schließt nichts.</translation>
    </message>
    <message>
        <source>Expected the end of the statement, but found %1.</source>
        <translation>Erwartet: das Ende der Anweisung. Gefunden: %1.</translation>
    </message>
    <message>
        <source>This %1 belongs to no %IF.</source>
        <translation>Dieses %1 gehört zu keinem %IF.</translation>
    </message>
    <message>
        <source>This %REPEAT has no %CYCLE.</source>
        <translation>Dieses %REPEAT hat kein %CYCLE.</translation>
    </message>
    <message>
        <source>This %END closes nothing.</source>
        <translation>Dieses %END schließt nichts.</translation>
    </message>
    <message>
        <source>%1 is not a keyword.</source>
        <translation>%1 ist kein Schlüsselwort.</translation>
    </message>
    <message>
        <source>%1 cannot begin a statement.</source>
        <translation>%1 kann keine Anweisung beginnen.</translation>
    </message>
    <message>
        <source>%1 belongs inside a routine.</source>
        <translation>%1 gehört in eine Routine.</translation>
    </message>
    <message>
        <source>%1 belongs in a grammar, not in a mapping.</source>
        <translation>%1 gehört in eine Grammatik, nicht in eine Abbildung.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a transformation. There are @T, @I, @B and @M.</source>
        <translation>„%1“ ist keine Transformation. Es gibt @T, @I, @B und @M.</translation>
    </message>
    <message>
        <source>Only @T takes a number.</source>
        <translation>Nur @T nimmt eine Zahl an.</translation>
    </message>
    <message>
        <source>Expected a row of the matrix, such as (c4 . 1 . 2), but found %1.</source>
        <translation>Erwartet: eine Matrixzeile wie (c4 . 1 . 2). Gefunden: %1.</translation>
    </message>
    <message>
        <source>This row of the matrix has no weights: write (c4 . 1 . 2).</source>
        <translation>Diese Matrixzeile hat keine Gewichte: Schreiben Sie (c4 . 1 . 2).</translation>
    </message>
    <message>
        <source>A comment cannot stand inside a rule, and the selector &apos;!&apos; belongs directly after the arrow or the count.</source>
        <translation>In einer Regel darf kein Kommentar stehen, und der Selektor „!“ gehört direkt hinter den Pfeil oder die Anzahl.</translation>
    </message>
    <message>
        <source>A count belongs directly after the arrow, and a name cannot hold &apos;#&apos;: C sharp is cs4.</source>
        <translation>Eine Anzahl gehört direkt hinter den Pfeil, und ein Name darf kein „#“ enthalten: Cis heißt cs4.</translation>
    </message>
    <message>
        <source>This rule is not closed: its &apos;%1&apos; is missing.</source>
        <translation>Diese Regel ist nicht geschlossen: „%1“ fehlt.</translation>
    </message>
    <message>
        <source>Expected &apos;-&gt;&apos; after the rule&apos;s left side, but found %1.</source>
        <translation>Erwartet: „-&gt;“ nach der linken Seite der Regel. Gefunden: %1.</translation>
    </message>
    <message>
        <source>A string cannot hold %1.</source>
        <translation>In einer Kette darf nicht %1 stehen.</translation>
    </message>
    <message>
        <source>the end of the text</source>
        <translation>das Textende</translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation>das Zeilenende</translation>
    </message>
    <message>
        <source>a control character</source>
        <translation>ein Steuerzeichen</translation>
    </message>
    <message>
        <source>Write &apos;v1 is 5&apos;, &apos;v1 = v1 + c1&apos; or &apos;out = v1&apos;.</source>
        <translation>Schreiben Sie &apos;v1 is 5&apos;, &apos;v1 = v1 + c1&apos; oder &apos;out = v1&apos;.</translation>
    </message>
    <message>
        <source>A program is limited to %1 instructions.</source>
        <translation>Ein Programm ist auf %1 Instruktionen begrenzt.</translation>
    </message>
    <message>
        <source>A program needs at least one &apos;out = …&apos; statement.</source>
        <translation>Ein Programm braucht mindestens eine Anweisung „out = …“.</translation>
    </message>
    <message>
        <source>Cannot read the statement &apos;%1&apos;. %2</source>
        <translation>Die Anweisung „%1“ lässt sich nicht lesen. %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no variable, no constant and no number from 0 to %2.</source>
        <translation>„%1“ ist weder Variable noch Konstante noch eine Zahl von 0 bis %2.</translation>
    </message>
    <message>
        <source>The operators are: %1.</source>
        <translation>Die Operatoren sind: %1.</translation>
    </message>
    <message>
        <source>Only &apos;out&apos; and the variables v1, v2 … can be assigned to.</source>
        <translation>Nur „out“ und den Variablen v1, v2 … lässt sich etwas zuweisen.</translation>
    </message>
    <message>
        <source>This grammar needs a mapping that writes its programs as text.</source>
        <translation>Diese Grammatik braucht eine Abbildung, die ihre Programme als Text schreibt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is taken as %2, not %3: %4.</source>
        <translation>„%1“ gilt als %2, nicht als %3: %4.</translation>
    </message>
    <message>
        <source>it must be from %1 to %2</source>
        <translation>Der Wert muss zwischen %1 und %2 liegen</translation>
    </message>
    <message>
        <source>the weights of a choice cannot all be 0</source>
        <translation>Die Gewichte einer Auswahl dürfen nicht alle 0 sein</translation>
    </message>
    <message>
        <source>This divides by zero.</source>
        <translation>Hier wird durch null geteilt.</translation>
    </message>
    <message>
        <source>The result of this is not a finite number.</source>
        <translation>Das Ergebnis ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>This patch is too large: the limit is %1 units and values.</source>
        <translation>Dieser Patch ist zu groß: Die Grenze liegt bei %1 Bausteinen und Werten.</translation>
    </message>
    <message>
        <source>A pattern holds at most %1 steps.</source>
        <translation>Ein Pattern fasst höchstens %1 Schritte.</translation>
    </message>
    <message>
        <source>A row of a grid holds at most %1 steps.</source>
        <translation>Eine Rasterzeile fasst höchstens %1 Schritte.</translation>
    </message>
    <message>
        <source>Swing, chances, pitches and exact velocities are only in the grid.</source>
        <translation>Swing, Chancen, Tonhöhen und genaue Velocity-Werte gibt es nur im Raster.</translation>
    </message>
    <message>
        <source>This pattern is too long: the limit is %1 steps.</source>
        <translation>Dieses Pattern ist zu lang: Die Grenze liegt bei %1 Schritten.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no step. Write X for a hit, x for a soft one, and . or O for a rest.</source>
        <translation>„%1“ ist kein Schritt. Schreiben Sie X für einen Anschlag, x für einen leisen und . oder O für eine Pause.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has nothing to play. Add: define main is …;</source>
        <translation>„%1“ hat nichts zu spielen. Ergänzen Sie: define main is …;</translation>
    </message>
    <message>
        <source>No grammar uses the mapping &apos;%1&apos;.</source>
        <translation>Keine Grammatik verwendet die Abbildung „%1“.</translation>
    </message>
    <message>
        <source>That asset is no longer in the project.</source>
        <translation>Dieses Element ist nicht mehr im Projekt.</translation>
    </message>
    <message>
        <source>The piece is endless, or passes the limit of %1 hours or %2 notes. Give it a length, with --seconds.</source>
        <translation>Das Stück ist endlos oder überschreitet die Grenze von %1 Stunden oder %2 Noten. Geben Sie ihm mit --seconds eine Länge.</translation>
    </message>
    <message>
        <source>Cannot read %1.</source>
        <translation>%1 lässt sich nicht lesen.</translation>
    </message>
    <message>
        <source>There is no instrument named &apos;%1&apos;.</source>
        <translation>Es gibt kein Instrument namens „%1“.</translation>
    </message>
    <message>
        <source>This would start at %1 s, but the piece has reached %2 s.</source>
        <translation>Dies begänne bei %1 s, aber das Stück ist schon bei %2 s.</translation>
    </message>
    <message>
        <source>These rows must be in order of &apos;%1&apos;.</source>
        <translation>Diese Zeilen müssen nach „%1“ geordnet sein.</translation>
    </message>
    <message>
        <source>A line of &apos;%1&apos; is damaged.</source>
        <translation>Eine Zeile von „%1“ ist beschädigt.</translation>
    </message>
    <message>
        <source>A meter is written like &quot;3/4&quot;, with a power of two below.</source>
        <translation>Eine Taktart schreibt man wie &quot;3/4&quot;, mit einer Zweierpotenz im Nenner.</translation>
    </message>
    <message>
        <source>&apos;sustain&apos; must be the number of a point, counted from 0.</source>
        <translation>„sustain“ muss die Nummer eines Punkts sein, gezählt ab 0.</translation>
    </message>
    <message>
        <source>&apos;steps&apos; must be from 1 to %1 marks, like &quot;X..x&quot;.</source>
        <translation>„steps“ muss aus 1 bis %1 Zeichen bestehen, etwa &quot;X..x&quot;.</translation>
    </message>
    <message>
        <source>An arrangement holds at most %1 tracks.</source>
        <translation>Ein Arrangement fasst höchstens %1 Spuren.</translation>
    </message>
    <message>
        <source>&apos;high&apos; must lie above &apos;low&apos;.</source>
        <translation>„high“ muss über „low“ liegen.</translation>
    </message>
    <message>
        <source>A clip names one grammar, pattern, score, clip or sound.</source>
        <translation>Ein Clip nennt genau eines: Grammatik, Pattern, Partitur, Clip oder Audiodatei.</translation>
    </message>
    <message>
        <source>A clip has one take.</source>
        <translation>Ein Clip hat genau einen Take.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be one of %2.</source>
        <translation>„%1“ muss eine der Angaben %2 sein.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must lie between %2 and %3.</source>
        <translation>„%1“ muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>%1, line %2, column %3: %4</source>
        <translation>%1, Zeile %2, Spalte %3: %4</translation>
    </message>
    <message>
        <source>The name &apos;%1&apos; is taken, so %2 is called &apos;%3&apos;.</source>
        <translation>Der Name „%1“ ist vergeben, daher heißt %2 nun „%3“.</translation>
    </message>
    <message>
        <source>The piece has a tuning already, so %1 is added but not applied.</source>
        <translation>Das Stück hat bereits eine Stimmung, daher wird %1 hinzugefügt, aber nicht angewendet.</translation>
    </message>
    <message>
        <source>Grammars</source>
        <translation>Grammatiken</translation>
    </message>
    <message>
        <source>Mappings</source>
        <translation>Abbildungen</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>Partituren</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>Patches</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Wellen</translation>
    </message>
    <message>
        <source>Envelopes</source>
        <translation>Hüllkurven</translation>
    </message>
    <message>
        <source>Performance data</source>
        <translation>Aufführungsdaten</translation>
    </message>
    <message>
        <source>MIDI files</source>
        <translation>MIDI-Dateien</translation>
    </message>
    <message>
        <source>Hydrogen patterns</source>
        <translation>Hydrogen-Patterns</translation>
    </message>
    <message>
        <source>Scala scales</source>
        <translation>Scala-Skalen</translation>
    </message>
    <message>
        <source>Scala keyboard mappings</source>
        <translation>Scala-Tastenbelegungen</translation>
    </message>
    <message>
        <source>Sound files</source>
        <translation>Audiodateien</translation>
    </message>
    <message>
        <source>Cannot read %1: Talea does not know that kind of file. It reads %2 %3 and other sound files.</source>
        <translation>%1 lässt sich nicht lesen: Talea kennt diesen Dateityp nicht. Es liest %2 %3 und andere Audiodateien.</translation>
    </message>
    <message>
        <source>%1 is a whole project. It can be opened, but not added to another.</source>
        <translation>%1 ist ein ganzes Projekt. Es lässt sich öffnen, aber keinem anderen hinzufügen.</translation>
    </message>
    <message>
        <source>Only one project can be open at a time.</source>
        <translation>Es kann nur ein Projekt zugleich geöffnet sein.</translation>
    </message>
    <message>
        <source>The operator matrix is ignored: it has no weights, or the grammar has no matrix of ten rows.</source>
        <translation>Die Operatormatrix wird ignoriert: Sie hat keine Gewichte, oder die Grammatik hat keine Matrix mit zehn Zeilen.</translation>
    </message>
    <message>
        <source>Row %1 of the operator matrix has no weights, so it leads to operator %2.</source>
        <translation>Zeile %1 der Operatormatrix hat keine Gewichte und führt daher zu Operator %2.</translation>
    </message>
    <message>
        <source>There are no events and no settings in this file.</source>
        <translation>Diese Datei enthält weder Ereignisse noch Einstellungen.</translation>
    </message>
    <message>
        <source>A beat is a second, and a tick 1/50 of it.</source>
        <translation>Ein Schlag ist eine Sekunde, ein Tick 1/50 davon.</translation>
    </message>
    <message>
        <source>There is no program %1: the function data asks for %2.</source>
        <translation>Es gibt kein Programm %1: Die Funktionsdaten verlangen %2.</translation>
    </message>
    <message>
        <source>%1 plays a sine, since no wave was given.</source>
        <translation>%1 spielt einen Sinus, da keine Welle angegeben wurde.</translation>
    </message>
    <message>
        <source>This plays wave %1, but the waves given are 1 to %2.</source>
        <translation>Dies spielt Welle %1, angegeben sind aber die Wellen 1 bis %2.</translation>
    </message>
    <message>
        <source>%1 plays at a steady level, since no envelope was given.</source>
        <translation>%1 spielt mit festem Pegel, da keine Hüllkurve angegeben wurde.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Ein Name darf nicht leer sein.</translation>
    </message>
    <message>
        <source>A name cannot hold a tab or a line break.</source>
        <translation>Ein Name darf weder Tabulator noch Zeilenumbruch enthalten.</translation>
    </message>
    <message>
        <source>The name &apos;%1&apos; is taken.</source>
        <translation>Der Name „%1“ ist vergeben.</translation>
    </message>
    <message>
        <source>Each item of &apos;%1&apos; must be a table.</source>
        <translation>Jeder Eintrag von „%1“ muss eine Tabelle sein.</translation>
    </message>
    <message>
        <source>This version of Talea does not know the key &apos;%1&apos; here.</source>
        <translation>Diese Version von Talea kennt den Schlüssel „%1“ hier nicht.</translation>
    </message>
    <message>
        <source>Each item of &apos;%1&apos; must be a string.</source>
        <translation>Jeder Eintrag von „%1“ muss eine Zeichenkette sein.</translation>
    </message>
    <message>
        <source>The project has no %1 named &apos;%2&apos;.</source>
        <translation>Im Projekt gibt es kein Element der Art %1 namens „%2“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a string.</source>
        <translation>„%1“ muss eine Zeichenkette sein.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be true or false.</source>
        <translation>„%1“ muss true oder false sein.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a whole number.</source>
        <translation>„%1“ muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a number, or a fraction such as &quot;1/3&quot;.</source>
        <translation>„%1“ muss eine Zahl oder ein Bruch wie &quot;1/3&quot; sein.</translation>
    </message>
    <message>
        <source>A seed is a whole number, 0 or more.</source>
        <translation>Ein Seed ist eine ganze Zahl ab 0.</translation>
    </message>
    <message>
        <source>The key &apos;%1&apos; is missing here.</source>
        <translation>Hier fehlt der Schlüssel „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a list.</source>
        <translation>„%1“ muss eine Liste sein.</translation>
    </message>
    <message>
        <source>This is not a Talea project: it has no &apos;format&apos;.</source>
        <translation>Dies ist kein Talea-Projekt: „format“ fehlt.</translation>
    </message>
    <message>
        <source>This project is in format %1, from a newer version of Talea. This version reads up to format %2.</source>
        <translation>Dieses Projekt hat das Format %1 aus einer neueren Talea-Version. Diese Version liest bis Format %2.</translation>
    </message>
    <message>
        <source>Another asset has the id %1.</source>
        <translation>Ein anderes Element hat die ID %1.</translation>
    </message>
    <message>
        <source>Another %1 is named &apos;%2&apos;.</source>
        <translation>Ein anderes Element der Art %1 heißt „%2“.</translation>
    </message>
    <message>
        <source>This is not a Talea project, or it is damaged. %1.</source>
        <translation>Dies ist kein Talea-Projekt, oder es ist beschädigt. %1.</translation>
    </message>
    <message>
        <source>A project cannot hold the path %1, which is not UTF-8. Rename the file.</source>
        <translation>Ein Projekt kann den Pfad %1 nicht speichern, da er kein UTF-8 ist. Benennen Sie die Datei um.</translation>
    </message>
    <message>
        <source>An argument without a name cannot follow one with a name.</source>
        <translation>Auf ein benanntes Argument darf kein unbenanntes folgen.</translation>
    </message>
    <message>
        <source>Too many arguments: &apos;%1&apos; takes %2, and has %3.</source>
        <translation>Zu viele Argumente: „%1“ erwartet %2 und erhält %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no parameter &apos;%2&apos;.</source>
        <translation>„%1“ hat keinen Parameter „%2“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given twice.</source>
        <translation>„%1“ ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>Too few arguments: &apos;%1&apos; needs &apos;%2&apos;.</source>
        <translation>Zu wenige Argumente: „%1“ braucht „%2“.</translation>
    </message>
    <message>
        <source>A whole note: 4 beats.</source>
        <translation>Eine ganze Note: 4 Schläge.</translation>
    </message>
    <message>
        <source>A half note: 2 beats.</source>
        <translation>Eine halbe Note: 2 Schläge.</translation>
    </message>
    <message>
        <source>A quarter note: 1 beat.</source>
        <translation>Eine Viertelnote: 1 Schlag.</translation>
    </message>
    <message>
        <source>An eighth note: half a beat.</source>
        <translation>Eine Achtelnote: ein halber Schlag.</translation>
    </message>
    <message>
        <source>A sixteenth note: a quarter of a beat.</source>
        <translation>Eine Sechzehntelnote: ein Viertel eines Schlags.</translation>
    </message>
    <message>
        <source>A thirty-second note: an eighth of a beat.</source>
        <translation>Eine Zweiunddreißigstelnote: ein Achtel eines Schlags.</translation>
    </message>
    <message>
        <source>A pattern of one hit.</source>
        <translation>Ein Pattern aus einem Anschlag.</translation>
    </message>
    <message>
        <source>A pattern of one rest.</source>
        <translation>Ein Pattern aus einer Pause.</translation>
    </message>
    <message>
        <source>Half a turn, for sin and cos.</source>
        <translation>Eine halbe Umdrehung, für sin und cos.</translation>
    </message>
    <message>
        <source>A condition that always holds.</source>
        <translation>Eine Bedingung, die immer gilt.</translation>
    </message>
    <message>
        <source>A condition that never holds.</source>
        <translation>Eine Bedingung, die nie gilt.</translation>
    </message>
    <message>
        <source>Nothing. As a sound, it takes no time.</source>
        <translation>Nichts. Als Klang braucht es keine Zeit.</translation>
    </message>
    <message>
        <source>A wave with no overtones.</source>
        <translation>Eine Welle ohne Obertöne.</translation>
    </message>
    <message>
        <source>A bright wave with every harmonic.</source>
        <translation>Eine helle Welle mit allen Teiltönen.</translation>
    </message>
    <message>
        <source>A hollow wave with the odd harmonics.</source>
        <translation>Eine hohle Welle mit den ungeraden Teiltönen.</translation>
    </message>
    <message>
        <source>A soft wave with weak odd harmonics.</source>
        <translation>Eine weiche Welle mit schwachen ungeraden Teiltönen.</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>a list, a pattern or a track</source>
        <translation>eine Liste, ein Pattern oder eine Spur</translation>
    </message>
    <message>
        <source>This is empty, so it has no item to give.</source>
        <translation>Dies ist leer und kann keinen Eintrag liefern.</translation>
    </message>
    <message>
        <source>A list of its arguments.</source>
        <translation>Eine Liste der Argumente.</translation>
    </message>
    <message>
        <source>How many items a list has, or steps a pattern or a track.</source>
        <translation>Die Anzahl der Einträge einer Liste oder der Schritte eines Patterns oder einer Spur.</translation>
    </message>
    <message>
        <source>The first item or step.</source>
        <translation>Der erste Eintrag oder Schritt.</translation>
    </message>
    <message>
        <source>All but the first.</source>
        <translation>Alle außer dem ersten.</translation>
    </message>
    <message>
        <source>An item or step, counting from 0, and round again past the end.</source>
        <translation>Ein Eintrag oder Schritt, gezählt ab 0 und nach dem Ende wieder von vorn.</translation>
    </message>
    <message>
        <source>The first so many.</source>
        <translation>So viele vom Anfang.</translation>
    </message>
    <message>
        <source>All but the first so many.</source>
        <translation>Alle bis auf so viele vom Anfang.</translation>
    </message>
    <message>
        <source>Backwards.</source>
        <translation>Rückwärts.</translation>
    </message>
    <message>
        <source>Moves each so many places later. Those that fall off the end come round.</source>
        <translation>Rückt alles um so viele Plätze nach hinten. Was hinten herausfällt, kommt vorn wieder.</translation>
    </message>
    <message>
        <source>Two lists as one.</source>
        <translation>Zwei Listen als eine.</translation>
    </message>
    <message>
        <source>A list of the function&apos;s value for each item.</source>
        <translation>Eine Liste mit dem Funktionswert jedes Eintrags.</translation>
    </message>
    <message>
        <source>A power.</source>
        <translation>Eine Potenz.</translation>
    </message>
    <message>
        <source>The least.</source>
        <translation>Der kleinste Wert.</translation>
    </message>
    <message>
        <source>The greatest.</source>
        <translation>Der größte Wert.</translation>
    </message>
    <message>
        <source>Adds numbers or signals.</source>
        <translation>Addiert Zahlen oder Signale.</translation>
    </message>
    <message>
        <source>Multiplies numbers or signals.</source>
        <translation>Multipliziert Zahlen oder Signale.</translation>
    </message>
    <message>
        <source>The whole number at or below.</source>
        <translation>Auf eine ganze Zahl abgerundet.</translation>
    </message>
    <message>
        <source>The nearest whole number. Halves go away from 0.</source>
        <translation>Die nächste ganze Zahl. Hälften werden von 0 weg gerundet.</translation>
    </message>
    <message>
        <source>The size, without the sign.</source>
        <translation>Der Betrag, ohne Vorzeichen.</translation>
    </message>
    <message>
        <source>The sine.</source>
        <translation>Der Sinus.</translation>
    </message>
    <message>
        <source>The cosine.</source>
        <translation>Der Kosinus.</translation>
    </message>
    <message>
        <source>The frequency of a pitch: 69 is 440 Hz.</source>
        <translation>Die Frequenz einer Tonhöhe: 69 ist 440 Hz.</translation>
    </message>
    <message>
        <source>The pitch of a frequency.</source>
        <translation>Die Tonhöhe einer Frequenz.</translation>
    </message>
    <message>
        <source>A number from low up to high, decided by the seed. Use floor for a whole one.</source>
        <translation>Eine Zahl von low bis high, bestimmt vom Seed. Mit floor wird sie ganzzahlig.</translation>
    </message>
    <message>
        <source>One of its arguments, decided by the seed.</source>
        <translation>Eines der Argumente, bestimmt vom Seed.</translation>
    </message>
    <message>
        <source>The times of the points must not fall, and this one does.</source>
        <translation>Die Zeiten der Punkte dürfen nicht fallen, diese tut es aber.</translation>
    </message>
    <message>
        <source>&apos;pwl&apos; takes pairs: a time, then a value.</source>
        <translation>„pwl“ erwartet Paare: erst eine Zeit, dann einen Wert.</translation>
    </message>
    <message>
        <source>Only a signal that never falls has an inverse, and this one falls at %1.</source>
        <translation>Nur ein Signal, das nie fällt, hat eine Inverse; dieses fällt bei %1.</translation>
    </message>
    <message>
        <source>A tempo must be above 0, and this one is not at beat %1.</source>
        <translation>Ein Tempo muss über 0 liegen; bei Schlag %1 ist das nicht der Fall.</translation>
    </message>
    <message>
        <source>A frequency must be above 0, and this is %1.</source>
        <translation>Eine Frequenz muss über 0 liegen, diese ist aber %1.</translation>
    </message>
    <message>
        <source>Straight lines through points. Times are in beats, and in a patch in seconds.</source>
        <translation>Geraden durch Punkte. Zeiten zählen in Schlägen, in einem Patch in Sekunden.</translation>
    </message>
    <message>
        <source>A straight line from 0 to 1.</source>
        <translation>Eine Gerade von 0 bis 1.</translation>
    </message>
    <message>
        <source>A sine whose frequency no warp changes. In a patch it has no end.</source>
        <translation>Ein Sinus, dessen Frequenz keine Zeitkurve ändert. In einem Patch hat er kein Ende.</translation>
    </message>
    <message>
        <source>A sine tone at a pitch.</source>
        <translation>Ein Sinuston auf einer Tonhöhe.</translation>
    </message>
    <message>
        <source>The whole signal, put through a warp.</source>
        <translation>Das ganze Signal, durch eine Zeitkurve verzerrt.</translation>
    </message>
    <message>
        <source>The whole signal, put through the warp around it, so that its pitch bends too.</source>
        <translation>Das ganze Signal, durch die umgebende Zeitkurve verzerrt, sodass sich auch seine Tonhöhe ändert.</translation>
    </message>
    <message>
        <source>The running integral.</source>
        <translation>Das laufende Integral.</translation>
    </message>
    <message>
        <source>One divided by the signal.</source>
        <translation>Eins geteilt durch das Signal.</translation>
    </message>
    <message>
        <source>The inverse of a signal that never falls.</source>
        <translation>Die Inverse eines Signals, das nie fällt.</translation>
    </message>
    <message>
        <source>outer(inner(t)).</source>
        <translation>outer(inner(t)).</translation>
    </message>
    <message>
        <source>The signal with its corners rounded, and no delay.</source>
        <translation>Das Signal mit gerundeten Ecken, ohne Verzögerung.</translation>
    </message>
    <message>
        <source>The warp of a tempo curve: the integral of 1 / tempo.</source>
        <translation>Die Zeitkurve zu einer Tempokurve: das Integral von 1 / Tempo.</translation>
    </message>
    <message>
        <source>The warp here, from beats to seconds.</source>
        <translation>Die hier geltende Zeitkurve, von Schlägen zu Sekunden.</translation>
    </message>
    <message>
        <source>The whole contour of the loudness.</source>
        <translation>Der ganze Verlauf der Lautstärke.</translation>
    </message>
    <message>
        <source>The whole contour of the transposition.</source>
        <translation>Der ganze Verlauf der Transposition.</translation>
    </message>
    <message>
        <source>The whole contour of the sustain factor.</source>
        <translation>Der ganze Verlauf des Sustain-Faktors.</translation>
    </message>
    <message>
        <source>A signal&apos;s value at a time of the piece.</source>
        <translation>Der Wert eines Signals zu einem Zeitpunkt des Stücks.</translation>
    </message>
    <message>
        <source>The time of the piece, in seconds, of a beat counted from here.</source>
        <translation>Der Zeitpunkt im Stück, in Sekunden, für einen ab hier gezählten Schlag.</translation>
    </message>
    <message>
        <source>How many seconds so many beats take from here.</source>
        <translation>Wie viele Sekunden so viele Schläge ab hier dauern.</translation>
    </message>
    <message>
        <source>The loudness here, in decibels.</source>
        <translation>Die Lautstärke hier, in Dezibel.</translation>
    </message>
    <message>
        <source>The transposition here, in semitones.</source>
        <translation>Die Transposition hier, in Halbtönen.</translation>
    </message>
    <message>
        <source>The sustain factor here.</source>
        <translation>Der Sustain-Faktor hier.</translation>
    </message>
    <message>
        <source>A velocity cannot be negative, and this is %1.</source>
        <translation>Eine Velocity darf nicht negativ sein, diese ist aber %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a roll nor a lock.</source>
        <translation>„%1“ ist weder ein Wurf noch eine Sperre.</translation>
    </message>
    <message>
        <source>a score</source>
        <translation>eine Partitur</translation>
    </message>
    <message>
        <source>a grammar</source>
        <translation>eine Grammatik</translation>
    </message>
    <message>
        <source>a mapping</source>
        <translation>eine Abbildung</translation>
    </message>
    <message>
        <source>a clip</source>
        <translation>ein Clip</translation>
    </message>
    <message>
        <source>Write an update as set(instance, _attribute, value).</source>
        <translation>Schreiben Sie eine Aktualisierung als set(Instanz, _Attribut, Wert).</translation>
    </message>
    <message>
        <source>An event can stand only in the condition of an &apos;until&apos;.</source>
        <translation>Ein Ereignis darf nur in der Bedingung eines „until“ stehen.</translation>
    </message>
    <message>
        <source>A note. Other named arguments go to its patch.</source>
        <translation>Eine Note. Weitere benannte Argumente gehen an ihren Patch.</translation>
    </message>
    <message>
        <source>Silence.</source>
        <translation>Stille.</translation>
    </message>
    <message>
        <source>Plays a patch expression or a signal.</source>
        <translation>Spielt einen Patch-Ausdruck oder ein Signal.</translation>
    </message>
    <message>
        <source>A grammar&apos;s result.</source>
        <translation>Das Ergebnis einer Grammatik.</translation>
    </message>
    <message>
        <source>The main of another score.</source>
        <translation>Das main einer anderen Partitur.</translation>
    </message>
    <message>
        <source>A note clip or an imported MIDI file.</source>
        <translation>Ein Notenclip oder eine importierte MIDI-Datei.</translation>
    </message>
    <message>
        <source>A stretch of a sound, which may be endless. Notes are trimmed at both ends.</source>
        <translation>Ein Ausschnitt eines Klangs, der endlos sein darf. Noten werden an beiden Enden gekürzt.</translation>
    </message>
    <message>
        <source>Updates an attribute of a named sound, or of every instance of a patch.</source>
        <translation>Aktualisiert ein Attribut eines benannten Klangs oder aller Instanzen eines Patches.</translation>
    </message>
    <message>
        <source>Invoked when a key is pressed. Define it to answer.</source>
        <translation>Wird beim Drücken einer Taste aufgerufen. Zum Reagieren definieren.</translation>
    </message>
    <message>
        <source>Invoked when a key is let go. Define it to answer.</source>
        <translation>Wird beim Loslassen einer Taste aufgerufen. Zum Reagieren definieren.</translation>
    </message>
    <message>
        <source>Invoked when a MIDI controller moves. Define it to answer.</source>
        <translation>Wird aufgerufen, wenn sich ein MIDI-Controller bewegt. Zum Reagieren definieren.</translation>
    </message>
    <message>
        <source>Invoked when a pedal goes down: 1 sustain, 2 sostenuto, 3 soft.</source>
        <translation>Wird beim Treten eines Pedals aufgerufen: 1 Sustain, 2 Sostenuto, 3 Una corda.</translation>
    </message>
    <message>
        <source>In an until: the event of a named sound&apos;s end.</source>
        <translation>In einem until: das Ereignis, dass ein benannter Klang endet.</translation>
    </message>
    <message>
        <source>The written length of a finite sound, in beats.</source>
        <translation>Die notierte Länge eines endlichen Klangs, in Schlägen.</translation>
    </message>
    <message>
        <source>Whether a key is held.</source>
        <translation>Ob eine Taste gehalten wird.</translation>
    </message>
    <message>
        <source>the name of an instrument</source>
        <translation>der Name eines Instruments</translation>
    </message>
    <message>
        <source>a list of effects</source>
        <translation>eine Liste von Effekten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes a number from %2 to %3, and this is %4.</source>
        <translation>„%1“ erwartet eine Zahl von %2 bis %3, dies ist aber %4.</translation>
    </message>
    <message>
        <source>%1 hits do not fit into %2 steps.</source>
        <translation>%1 Anschläge passen nicht in %2 Schritte.</translation>
    </message>
    <message>
        <source>No loop is running. Start one with loop(bpm, track).</source>
        <translation>Es läuft kein Loop. Starten Sie einen mit loop(bpm, track).</translation>
    </message>
    <message>
        <source>A pattern from a text: X a hit, x a soft one, . or O a rest.</source>
        <translation>Ein Pattern aus einem Text: X ein Anschlag, x ein leiser, . oder O eine Pause.</translation>
    </message>
    <message>
        <source>Hits spread as evenly as the steps allow.</source>
        <translation>Anschläge, so gleichmäßig verteilt, wie es die Schritte erlauben.</translation>
    </message>
    <message>
        <source>A track with a list of effects.</source>
        <translation>Eine Spur mit einer Liste von Effekten.</translation>
    </message>
    <message>
        <source>A list of effects on a group of tracks.</source>
        <translation>Eine Liste von Effekten auf einer Spurgruppe.</translation>
    </message>
    <message>
        <source>A drawn grid, by a name that cannot stand bare.</source>
        <translation>Ein gezeichnetes Raster, dessen Name Anführungszeichen braucht.</translation>
    </message>
    <message>
        <source>The name of a track&apos;s instrument.</source>
        <translation>Der Name des Instruments einer Spur.</translation>
    </message>
    <message>
        <source>A track&apos;s pattern.</source>
        <translation>Das Pattern einer Spur.</translation>
    </message>
    <message>
        <source>A list of the single tracks in a group.</source>
        <translation>Eine Liste der einzelnen Spuren einer Gruppe.</translation>
    </message>
    <message>
        <source>Each single track, changed by a function.</source>
        <translation>Jede einzelne Spur, durch eine Funktion verändert.</translation>
    </message>
    <message>
        <source>The single tracks for which a function holds.</source>
        <translation>Die einzelnen Spuren, für die eine Funktion zutrifft.</translation>
    </message>
    <message>
        <source>Puts one instrument in the place of another.</source>
        <translation>Ersetzt ein Instrument durch ein anderes.</translation>
    </message>
    <message>
        <source>An effect: a gain.</source>
        <translation>Ein Effekt: Verstärkung.</translation>
    </message>
    <message>
        <source>An effect: from -1, left, to 1, right.</source>
        <translation>Ein Effekt: von -1, links, bis 1, rechts.</translation>
    </message>
    <message>
        <source>An effect: a room, from 0 to 1.</source>
        <translation>Ein Effekt: ein Raum, von 0 bis 1.</translation>
    </message>
    <message>
        <source>An effect: echoes, each half as loud as the last.</source>
        <translation>Ein Effekt: Echos, jedes halb so laut wie das vorige.</translation>
    </message>
    <message>
        <source>An effect: a factor of speed, and so of pitch.</source>
        <translation>Ein Effekt: ein Faktor für die Geschwindigkeit und damit die Tonhöhe.</translation>
    </message>
    <message>
        <source>An effect: each hit fades in.</source>
        <translation>Ein Effekt: Jeder Anschlag wird eingeblendet.</translation>
    </message>
    <message>
        <source>An effect: each hit fades out.</source>
        <translation>Ein Effekt: Jeder Anschlag wird ausgeblendet.</translation>
    </message>
    <message>
        <source>An effect: where a sound file starts, from 0 to 1.</source>
        <translation>Ein Effekt: wo eine Audiodatei beginnt, von 0 bis 1.</translation>
    </message>
    <message>
        <source>An effect: where a sound file ends, from 0 to 1.</source>
        <translation>Ein Effekt: wo eine Audiodatei endet, von 0 bis 1.</translation>
    </message>
    <message>
        <source>Plays once, at this tempo.</source>
        <translation>Spielt einmal in diesem Tempo.</translation>
    </message>
    <message>
        <source>Loops a track. It takes over from a running loop at the end of the pass.</source>
        <translation>Spielt eine Spur als Loop. Sie löst einen laufenden Loop am Ende des Durchlaufs ab.</translation>
    </message>
    <message>
        <source>Changes the running loop by a function, from its next pass.</source>
        <translation>Verändert den laufenden Loop ab dem nächsten Durchlauf durch eine Funktion.</translation>
    </message>
    <message>
        <source>Stops the running loop.</source>
        <translation>Stoppt den laufenden Loop.</translation>
    </message>
    <message>
        <source>Too many warps lie inside one another: the limit is %1.</source>
        <translation>Zu viele Zeitkurven liegen ineinander: Die Grenze liegt bei %1.</translation>
    </message>
    <message>
        <source>A drawn curve is a warp, and no tempo. Write warp(name, …).</source>
        <translation>Eine gezeichnete Kurve ist eine Zeitkurve, kein Tempo. Schreiben Sie warp(name, …).</translation>
    </message>
    <message>
        <source>A length cannot be negative, and this is %1.</source>
        <translation>Eine Länge darf nicht negativ sein, diese ist aber %1.</translation>
    </message>
    <message>
        <source>a tuning</source>
        <translation>eine Stimmung</translation>
    </message>
    <message>
        <source>Expected an attribute, such as _cutoff.</source>
        <translation>Erwartet wird ein Attribut, etwa _cutoff.</translation>
    </message>
    <message>
        <source>Starts later. The same as sound @ beats.</source>
        <translation>Beginnt später. Dasselbe wie sound @ beats.</translation>
    </message>
    <message>
        <source>Lasts so many times as long. The same as sound ~ factor.</source>
        <translation>Dauert so viele Male so lang. Dasselbe wie sound ~ factor.</translation>
    </message>
    <message>
        <source>Bends time: beat t is played at curve(t). The curve never falls.</source>
        <translation>Krümmt die Zeit: Schlag t erklingt bei curve(t). Die Kurve fällt nie.</translation>
    </message>
    <message>
        <source>Plays at this tempo: a number, or a signal over the sound&apos;s own beats.</source>
        <translation>Spielt in diesem Tempo: eine Zahl oder ein Signal über den eigenen Schlägen des Klangs.</translation>
    </message>
    <message>
        <source>Raises notes by a number or a signal.</source>
        <translation>Erhöht Noten um eine Zahl oder ein Signal.</translation>
    </message>
    <message>
        <source>Makes louder, by a number or a signal.</source>
        <translation>Macht um eine Zahl oder ein Signal lauter.</translation>
    </message>
    <message>
        <source>Scales how long notes sound, and moves none.</source>
        <translation>Skaliert, wie lange Noten klingen, ohne sie zu verschieben.</translation>
    </message>
    <message>
        <source>Starts at this time of the piece.</source>
        <translation>Beginnt zu diesem Zeitpunkt des Stücks.</translation>
    </message>
    <message>
        <source>Makes a beat last so many seconds, at any tempo.</source>
        <translation>Lässt einen Schlag bei jedem Tempo so viele Sekunden dauern.</translation>
    </message>
    <message>
        <source>Replaces the warp. With nil, beats are the seconds of the piece.</source>
        <translation>Ersetzt die Zeitkurve. Mit nil sind Schläge die Sekunden des Stücks.</translation>
    </message>
    <message>
        <source>Replaces the transposition.</source>
        <translation>Ersetzt die Transposition.</translation>
    </message>
    <message>
        <source>Replaces the loudness.</source>
        <translation>Ersetzt die Lautstärke.</translation>
    </message>
    <message>
        <source>Replaces the sustain factor.</source>
        <translation>Ersetzt den Sustain-Faktor.</translation>
    </message>
    <message>
        <source>Plays the notes on a patch, a shape, a sound file or a sound font.</source>
        <translation>Spielt die Noten mit einem Patch, einer Form, einer Audiodatei oder einem Soundfont.</translation>
    </message>
    <message>
        <source>Puts the notes in this voice.</source>
        <translation>Legt die Noten in diese Stimme.</translation>
    </message>
    <message>
        <source>Puts the notes on a track of their own, for stems and scores.</source>
        <translation>Legt die Noten auf eine eigene Spur, für Stems und Notensatz.</translation>
    </message>
    <message>
        <source>Makes its random choices and grammars from this seed.</source>
        <translation>Leitet Zufallsentscheidungen und Grammatiken von diesem Seed ab.</translation>
    </message>
    <message>
        <source>Plays the notes in a tuning of the project.</source>
        <translation>Spielt die Noten in einer Stimmung des Projekts.</translation>
    </message>
    <message>
        <source>Makes an attribute of the sound&apos;s patches follow a signal.</source>
        <translation>Lässt ein Attribut der Patches des Klangs einem Signal folgen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; of &apos;%2&apos; must be a number or an attribute, but this is a signal.</source>
        <translation>„%1“ von „%2“ muss eine Zahl oder ein Attribut sein, dies ist aber ein Signal.</translation>
    </message>
    <message>
        <source>a drawn shape or a sound file</source>
        <translation>eine gezeichnete Form oder eine Audiodatei</translation>
    </message>
    <message>
        <source>a sound file</source>
        <translation>eine Audiodatei</translation>
    </message>
    <message>
        <source>a grammar or a listing</source>
        <translation>eine Grammatik oder ein Listing</translation>
    </message>
    <message>
        <source>There is no program %1: they are numbered from 1 to %2.</source>
        <translation>Es gibt kein Programm %1: Die Nummern reichen von 1 bis %2.</translation>
    </message>
    <message>
        <source>a drawn shape</source>
        <translation>eine gezeichnete Form</translation>
    </message>
    <message>
        <source>A delay lasts from 0 to %1 seconds.</source>
        <translation>Ein Delay dauert 0 bis %1 Sekunden.</translation>
    </message>
    <message>
        <source>An oscillator over a built-in wave, a drawn one or a sound file. The phase is in cycles.</source>
        <translation>Ein Oszillator über einer eingebauten oder gezeichneten Welle oder einer Audiodatei. Die Phase zählt in Perioden.</translation>
    </message>
    <message>
        <source>White noise.</source>
        <translation>Weißes Rauschen.</translation>
    </message>
    <message>
        <source>A plucked string, which falls by 60 dB in so many seconds.</source>
        <translation>Eine gezupfte Saite, die in so vielen Sekunden um 60 dB abklingt.</translation>
    </message>
    <message>
        <source>Plays a sound file to its end.</source>
        <translation>Spielt eine Audiodatei bis zum Ende.</translation>
    </message>
    <message>
        <source>An instrument of a sound font. Programs count from 0, the piano.</source>
        <translation>Ein Instrument eines Soundfonts. Programme zählen ab 0, dem Klavier.</translation>
    </message>
    <message>
        <source>Instruction synthesis: runs one of a grammar&apos;s programs, or a listing.</source>
        <translation>Instruktionssynthese: führt ein Programm einer Grammatik oder ein Listing aus.</translation>
    </message>
    <message>
        <source>Up, level and down, in seconds, whatever the note&apos;s length.</source>
        <translation>Anstieg, Halten und Abfall, in Sekunden, unabhängig von der Notenlänge.</translation>
    </message>
    <message>
        <source>An envelope that holds until the note ends, or until its gate closes.</source>
        <translation>Eine Hüllkurve, die hält, bis die Note endet oder ihr Gate schließt.</translation>
    </message>
    <message>
        <source>A drawn envelope.</source>
        <translation>Eine gezeichnete Hüllkurve.</translation>
    </message>
    <message>
        <source>Keeps what lies below the cutoff.</source>
        <translation>Lässt durch, was unter der Grenzfrequenz liegt.</translation>
    </message>
    <message>
        <source>Keeps what lies above the cutoff.</source>
        <translation>Lässt durch, was über der Grenzfrequenz liegt.</translation>
    </message>
    <message>
        <source>Keeps what lies around the cutoff.</source>
        <translation>Lässt durch, was um die Grenzfrequenz liegt.</translation>
    </message>
    <message>
        <source>Looks each sample, from -1 to 1, up in a drawn wave.</source>
        <translation>Schlägt jedes Sample, von -1 bis 1, in einer gezeichneten Welle nach.</translation>
    </message>
    <message>
        <source>The delayed signal alone. Add the input for an echo.</source>
        <translation>Nur das verzögerte Signal. Für ein Echo den Eingang addieren.</translation>
    </message>
    <message>
        <source>A stereo room. Size and mix are from 0 to 1.</source>
        <translation>Ein Stereoraum. Größe und Mix reichen von 0 bis 1.</translation>
    </message>
    <message>
        <source>Places a sound, from -1, left, to 1, right.</source>
        <translation>Platziert einen Klang von -1, links, bis 1, rechts.</translation>
    </message>
    <message>
        <source>Turns a sound down just enough to stay below full scale.</source>
        <translation>Senkt einen Klang gerade so weit ab, dass er unter Vollaussteuerung bleibt.</translation>
    </message>
    <message>
        <source>Passes a sound on, and shows its level in a meter of the mixer.</source>
        <translation>Reicht einen Klang durch und zeigt seinen Pegel im Mixer an.</translation>
    </message>
    <message>
        <source>This passes the limit of %1 steps while the music hardly moves. Is there a recursion or a loop that never ends?</source>
        <translation>Dies überschreitet die Grenze von %1 Schritten, während die Musik kaum vorankommt. Gibt es eine Rekursion oder Schleife, die nie endet?</translation>
    </message>
    <message>
        <source>Voices count from 1 to %1, and this is %2.</source>
        <translation>Stimmen zählen von 1 bis %1, dies ist aber %2.</translation>
    </message>
    <message>
        <source>A tempo must be above 0, and this is %1.</source>
        <translation>Ein Tempo muss über 0 liegen, dieses ist aber %1.</translation>
    </message>
    <message>
        <source>a text in quotes</source>
        <translation>ein Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>A warp cannot run backwards, and this one falls at beat %1.</source>
        <translation>Eine Zeitkurve darf nicht rückwärts laufen, diese fällt aber bei Schlag %1.</translation>
    </message>
    <message>
        <source>Expected %1, but the project has none named &apos;%2&apos;.</source>
        <translation>Erwartet wird %1, aber im Projekt heißt nichts dergleichen „%2“.</translation>
    </message>
    <message>
        <source>This signal never ends: it passes the limit of %1 levels.</source>
        <translation>Dieses Signal endet nie: Es überschreitet die Grenze von %1 Ebenen.</translation>
    </message>
    <message>
        <source>a signal with a length</source>
        <translation>ein Signal mit einer Länge</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>Expected a whole number, but this is %1.</source>
        <translation>Erwartet wird eine ganze Zahl, dies ist aber %1.</translation>
    </message>
    <message>
        <source>a condition</source>
        <translation>eine Bedingung</translation>
    </message>
    <message>
        <source>a number or a signal such as pwl or lfo</source>
        <translation>eine Zahl oder ein Signal wie pwl oder lfo</translation>
    </message>
    <message>
        <source>No grammar made the shape &apos;%1&apos;.</source>
        <translation>Keine Grammatik hat die Form „%1“ erzeugt.</translation>
    </message>
    <message>
        <source>The project has nothing named &apos;%1&apos;.</source>
        <translation>Im Projekt gibt es nichts namens „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not of a kind that can be used here.</source>
        <translation>„%1“ ist von einer Art, die sich hier nicht verwenden lässt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be used until its errors are mended.</source>
        <translation>„%1“ lässt sich erst verwenden, wenn die Fehler darin behoben sind.</translation>
    </message>
    <message>
        <source>This recursion is too deep: the limit is %1 levels.</source>
        <translation>Diese Rekursion ist zu tief: Die Grenze liegt bei %1 Ebenen.</translation>
    </message>
    <message>
        <source>An attribute has a value only in a handler.</source>
        <translation>Ein Attribut hat nur in einem Handler einen Wert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no value here, since its event did not happen.</source>
        <translation>„%1“ hat hier keinen Wert, da das zugehörige Ereignis nicht eingetreten ist.</translation>
    </message>
    <message>
        <source>a function</source>
        <translation>eine Funktion</translation>
    </message>
    <message>
        <source>This recursion never ends, and takes no time: it passed the limit of %1 calls in one instant.</source>
        <translation>Diese Rekursion endet nie, und es vergeht keine Zeit: Sie hat die Grenze von %1 Aufrufen in einem Augenblick überschritten.</translation>
    </message>
    <message>
        <source>Expected the name of a sound, as in: let a = … in …</source>
        <translation>Erwartet wird der Name eines Klangs, wie in: let a = … in …</translation>
    </message>
    <message>
        <source>An audio signal cannot be compared: a condition is decided once, when the note starts.</source>
        <translation>Ein Audiosignal lässt sich nicht vergleichen: Eine Bedingung wird einmal entschieden, wenn die Note beginnt.</translation>
    </message>
    <message>
        <source>A count cannot be negative, and this is %1.</source>
        <translation>Eine Anzahl darf nicht negativ sein, diese ist aber %1.</translation>
    </message>
    <message>
        <source>a number or a signal</source>
        <translation>eine Zahl oder ein Signal</translation>
    </message>
    <message>
        <source>a pattern</source>
        <translation>ein Pattern</translation>
    </message>
    <message>
        <source>a track</source>
        <translation>eine Spur</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a sound font. Play it with &apos;with&apos; or &apos;soundfont&apos;.</source>
        <translation>„%1“ ist ein Soundfont. Spielen Sie ihn mit „with“ oder „soundfont“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is defined twice.</source>
        <translation>„%1“ ist doppelt definiert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is defined in another source too. All the sources of a project share their names.</source>
        <translation>„%1“ ist auch in einer anderen Quelle definiert. Alle Quellen eines Projekts teilen ihre Namen.</translation>
    </message>
    <message>
        <source>Only the parameters of a patch can have attributes.</source>
        <translation>Nur die Parameter eines Patches können Attribute haben.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not defined.</source>
        <translation>„%1“ ist nicht definiert.</translation>
    </message>
    <message>
        <source>An attribute has a value only in a handler. To take updates here, write %1:value.</source>
        <translation>Ein Attribut hat nur in einem Handler einen Wert. Um hier Aktualisierungen anzunehmen, schreiben Sie %1:Wert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no function, so it takes no arguments.</source>
        <translation>„%1“ ist keine Funktion und nimmt daher keine Argumente an.</translation>
    </message>
    <message>
        <source>%1 cannot be forwarded: &apos;%2&apos; takes no updates of &apos;%3&apos;. Give it the attribute _%3.</source>
        <translation>%1 lässt sich nicht weiterreichen: „%2“ nimmt keine Aktualisierungen von „%3“ an. Geben Sie ihm das Attribut _%3.</translation>
    </message>
    <message>
        <source>Outside a handler, &apos;set&apos; needs a target: set(instance, %1, value).</source>
        <translation>Außerhalb eines Handlers braucht „set“ ein Ziel: set(Instanz, %1, Wert).</translation>
    </message>
    <message>
        <source>A handler can set only its own patch&apos;s attributes: set(%1, value).</source>
        <translation>Ein Handler kann nur Attribute seines eigenen Patches setzen: set(%1, Wert).</translation>
    </message>
    <message>
        <source>No patch has the attribute %1.</source>
        <translation>Kein Patch hat das Attribut %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no attribute %2, nor any other.</source>
        <translation>„%1“ hat weder das Attribut %2 noch ein anderes.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no attribute %2. It has %3.</source>
        <translation>„%1“ hat kein Attribut %2. Vorhanden: %3.</translation>
    </message>
    <message>
        <source>This note is too high or too loud to be computed.</source>
        <translation>Diese Note ist zu hoch oder zu laut, um berechnet zu werden.</translation>
    </message>
    <message>
        <source>This note is too long to be computed.</source>
        <translation>Diese Note ist zu lang, um berechnet zu werden.</translation>
    </message>
    <message>
        <source>Too many notes start in one instant: the limit is %1.</source>
        <translation>Zu viele Noten beginnen im selben Augenblick: Die Grenze liegt bei %1.</translation>
    </message>
    <message>
        <source>Too many &apos;until&apos;s wait inside one another: the limit is %1.</source>
        <translation>Zu viele „until“ warten ineinander: Die Grenze liegt bei %1.</translation>
    </message>
    <message>
        <source>A loop needs at least one step.</source>
        <translation>Ein Loop braucht mindestens einen Schritt.</translation>
    </message>
    <message>
        <source>This sound&apos;s length depends on itself, or on more than %1 others in a chain.</source>
        <translation>Die Länge dieses Klangs hängt von ihr selbst ab oder von mehr als %1 anderen in Folge.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could mean &apos;%2&apos; or &apos;%3&apos;, since a grammar ignores case.</source>
        <translation>„%1“ kann „%2“ oder „%3“ bedeuten, da eine Grammatik Groß- und Kleinschreibung nicht unterscheidet.</translation>
    </message>
    <message>
        <source>Too many sounds are under way at once: the limit is %1.</source>
        <translation>Zu viele Klänge laufen zugleich: Die Grenze liegt bei %1.</translation>
    </message>
    <message>
        <source>a sound</source>
        <translation>ein Klang</translation>
    </message>
    <message>
        <source>Too many effects play into one another: the limit is %1.</source>
        <translation>Zu viele Effekte spielen ineinander: Die Grenze liegt bei %1.</translation>
    </message>
    <message>
        <source>This is nested too deeply: the limit is %1 levels.</source>
        <translation>Dies ist zu tief verschachtelt: Die Grenze liegt bei %1 Ebenen.</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
    <message>
        <source>Expected %1 after this.</source>
        <translation>Hiernach wird %1 erwartet.</translation>
    </message>
    <message>
        <source>Expected %1, but found &apos;%2&apos;.</source>
        <translation>Erwartet: %1. Gefunden: „%2“.</translation>
    </message>
    <message>
        <source>This &apos;%1&apos; has no closing &apos;%2&apos;.</source>
        <translation>Zu diesem „%1“ fehlt das schließende „%2“.</translation>
    </message>
    <message>
        <source>&apos;|&apos;, &apos;;&apos; or &apos;]&apos;</source>
        <translation>„|“, „;“ oder „]“</translation>
    </message>
    <message>
        <source>&apos;event&apos; needs a name or a call, such as keydown(k).</source>
        <translation>„event“ braucht einen Namen oder einen Aufruf wie keydown(k).</translation>
    </message>
    <message>
        <source>This number is too large.</source>
        <translation>Diese Zahl ist zu groß.</translation>
    </message>
    <message>
        <source>a value or a sound</source>
        <translation>ein Wert oder ein Klang</translation>
    </message>
    <message>
        <source>There is a parameter &apos;%1&apos; already.</source>
        <translation>Es gibt bereits einen Parameter „%1“.</translation>
    </message>
    <message>
        <source>&apos;define&apos; or &apos;class&apos;</source>
        <translation>„define“ oder „class“</translation>
    </message>
    <message>
        <source>&apos;def patch&apos; or &apos;on&apos;</source>
        <translation>„def patch“ oder „on“</translation>
    </message>
    <message>
        <source>an attribute, such as _hz</source>
        <translation>ein Attribut wie _hz</translation>
    </message>
    <message>
        <source>A handler takes one parameter: the new value.</source>
        <translation>Ein Handler hat einen Parameter: den neuen Wert.</translation>
    </message>
    <message>
        <source>This class has no indented &apos;def patch(…):&apos;.</source>
        <translation>Dieser Klasse fehlt ein eingerücktes „def patch(…):“.</translation>
    </message>
    <message>
        <source>an indented line</source>
        <translation>eine eingerückte Zeile</translation>
    </message>
    <message>
        <source>This value is not used: a patch sounds as its last line. Give it a name, or add it to the next.</source>
        <translation>Dieser Wert wird nicht verwendet: Bei einem Patch erklingt die letzte Zeile. Geben Sie ihm einen Namen oder addieren Sie ihn zum nächsten.</translation>
    </message>
    <message>
        <source>an operator or the end of the line</source>
        <translation>ein Operator oder das Zeilenende</translation>
    </message>
    <message>
        <source>A block cannot end by naming a value. Add a line that uses &apos;%1&apos;.</source>
        <translation>Ein Block darf nicht mit der Benennung eines Werts enden. Ergänzen Sie eine Zeile, die „%1“ verwendet.</translation>
    </message>
    <message>
        <source>Expected an operator or the end, but found &apos;%1&apos;.</source>
        <translation>Erwartet: ein Operator oder das Ende. Gefunden: „%1“.</translation>
    </message>
    <message>
        <source>an audio signal</source>
        <translation>ein Audiosignal</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>a truth value</source>
        <translation>ein Wahrheitswert</translation>
    </message>
    <message>
        <source>a text</source>
        <translation>ein Text</translation>
    </message>
    <message>
        <source>a signal</source>
        <translation>ein Signal</translation>
    </message>
    <message>
        <source>a warp curve</source>
        <translation>eine Zeitkurve</translation>
    </message>
    <message>
        <source>a shape</source>
        <translation>eine Form</translation>
    </message>
    <message>
        <source>an effect</source>
        <translation>ein Effekt</translation>
    </message>
    <message>
        <source>This sound has no attribute %1.</source>
        <translation>Dieser Klang hat kein Attribut %1.</translation>
    </message>
    <message>
        <source>A handler cannot play. It can only set its patch&apos;s attributes.</source>
        <translation>Ein Handler kann nichts spielen. Er kann nur die Attribute seines Patches setzen.</translation>
    </message>
    <message>
        <source>a patch, a shape or a sound file</source>
        <translation>ein Patch, eine Form oder eine Audiodatei</translation>
    </message>
    <message>
        <source>A patch that plays notes cannot hold a score. Put the patch around the score instead.</source>
        <translation>Ein Patch, der Noten spielt, darf keine Partitur enthalten. Legen Sie stattdessen den Patch um die Partitur.</translation>
    </message>
    <message>
        <source>The body of a patch cannot hold a score. Pass the score to the patch as an argument.</source>
        <translation>Der Rumpf eines Patches darf keine Partitur enthalten. Übergeben Sie die Partitur dem Patch als Argument.</translation>
    </message>
    <message>
        <source>Fin</source>
        <translation>Flosse</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Sinus</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Dreieck</translation>
    </message>
    <message>
        <source>Saw</source>
        <translation>Sägezahn</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Organ</source>
        <translation>Orgel</translation>
    </message>
    <message>
        <source>Reed</source>
        <translation>Rohrblatt</translation>
    </message>
    <message>
        <source>Soft clip, for a shaper</source>
        <translation>Soft-Clip, für einen Shaper</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Attack, decay, sustain, release</source>
        <translation>Attack, Decay, Sustain, Release</translation>
    </message>
    <message>
        <source>Pluck</source>
        <translation>Zupfen</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Schweller</translation>
    </message>
    <message>
        <source>Arch</source>
        <translation>Bogen</translation>
    </message>
    <message>
        <source>Sforzando</source>
        <translation>Sforzando</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>Gate</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>Anstieg</translation>
    </message>
    <message>
        <source>A shape&apos;s values are numbers from 0 to 4095.</source>
        <translation>Die Werte einer Form sind Zahlen von 0 bis 4095.</translation>
    </message>
    <message>
        <source>A wave has one value on each line.</source>
        <translation>Eine Welle hat einen Wert pro Zeile.</translation>
    </message>
    <message>
        <source>A wave has 4096 values, and this one has more.</source>
        <translation>Eine Welle hat 4096 Werte, diese hat mehr.</translation>
    </message>
    <message>
        <source>A wave has 4096 values, and this one has %1.</source>
        <translation>Eine Welle hat 4096 Werte, diese hat %1.</translation>
    </message>
    <message>
        <source>An envelope has one pair x,y on each line.</source>
        <translation>Eine Hüllkurve hat ein Paar x,y pro Zeile.</translation>
    </message>
    <message>
        <source>An envelope&apos;s points go from left to right, but %1 comes after %2.</source>
        <translation>Die Punkte einer Hüllkurve laufen von links nach rechts, aber %1 folgt auf %2.</translation>
    </message>
    <message>
        <source>An envelope has one pair x,y on each line, and this file has none.</source>
        <translation>Eine Hüllkurve hat ein Paar x,y pro Zeile, diese Datei hat keines.</translation>
    </message>
    <message>
        <source>There is not enough memory for nesting this deep.</source>
        <translation>Für eine so tiefe Verschachtelung reicht der Speicher nicht aus.</translation>
    </message>
    <message>
        <source>Cannot read %1: it is larger than the limit of %2 MB.</source>
        <translation>%1 lässt sich nicht lesen: Die Datei ist größer als die erlaubten %2 MB.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>Did you mean &apos;%1&apos;?</source>
        <translation>Meinten Sie „%1“?</translation>
    </message>
    <message>
        <source>This signal swings too often to be followed: the limit is %1 steps.</source>
        <translation>Dieses Signal schwankt zu oft, um ihm zu folgen: Die Grenze liegt bei %1 Schritten.</translation>
    </message>
    <message>
        <source>Too many signals lie inside one another: the limit is %1.</source>
        <translation>Zu viele Signale liegen ineinander: Die Grenze liegt bei %1.</translation>
    </message>
    <message>
        <source>%1, take %2</source>
        <translation>%1, Take %2</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Dafür reicht der Speicher nicht aus.</translation>
    </message>
    <message>
        <source>This is endless, or has more than %1 notes. Put it on a track, and freeze that clip.</source>
        <translation>Dies ist endlos oder hat mehr als %1 Noten. Legen Sie es auf eine Spur und frieren Sie diesen Clip ein.</translation>
    </message>
    <message>
        <source>There are no notes to freeze.</source>
        <translation>Es gibt keine Noten zum Einfrieren.</translation>
    </message>
    <message>
        <source>A part of Talea is missing, so it needs to be installed again. %1</source>
        <translation>Ein Teil von Talea fehlt, daher muss es neu installiert werden. %1</translation>
    </message>
    <message>
        <source>Or say what to play with --play.</source>
        <translation>Oder geben Sie mit --play an, was gespielt werden soll.</translation>
    </message>
    <message>
        <source>Several things could play: %1. Add an arrangement, or define &apos;main&apos; in a score.</source>
        <translation>Mehreres könnte spielen: %1. Fügen Sie ein Arrangement hinzu oder definieren Sie &apos;main&apos; in einer Partitur.</translation>
    </message>
    <message>
        <source>There is nothing to play. Add a grammar or a pattern, or define &apos;main&apos; in a score.</source>
        <translation>Es gibt nichts zu spielen. Fügen Sie eine Grammatik oder ein Pattern hinzu oder definieren Sie &apos;main&apos; in einer Partitur.</translation>
    </message>
    <message>
        <source>A tone</source>
        <translation>Ein Ton</translation>
    </message>
    <message>
        <source>A tone of &apos;%1&apos;</source>
        <translation>Ein Ton von „%1“</translation>
    </message>
    <message>
        <source>More than the limit of %1 tones sounded at once, so the oldest were faded out.</source>
        <translation>Es klangen mehr als die erlaubten %1 Töne zugleich, daher wurden die ältesten ausgeblendet.</translation>
    </message>
    <message>
        <source>%1 was left out, since the sounding tones had reached the limit of 1 GB. Put one delay or reverb around the whole part, rather than one in each note.</source>
        <translation>%1 wurde ausgelassen, da die klingenden Töne die Grenze von 1 GB erreicht hatten. Legen Sie ein Delay oder einen Hall um den ganzen Part statt in jede Note.</translation>
    </message>
    <message>
        <source>A kit drum, a patch or a sound file, with a pattern.</source>
        <translation>Eine Trommel des Kits, ein Patch oder eine Klangdatei, mit einem Pattern.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a signal of another tone, and cannot be used here.</source>
        <translation>„%1“ ist ein Signal eines anderen Tons und lässt sich hier nicht verwenden.</translation>
    </message>
    <message>
        <source>This patch is too large: the limit is %1 patches in one tone. Is there a recursion that never ends?</source>
        <translation>Dieser Patch ist zu groß: Die Grenze liegt bei %1 Patches pro Ton. Gibt es eine Rekursion, die nie endet?</translation>
    </message>
    <message>
        <source>The stems add up to the mix only to within %1 dB of its peak, since they share an effect that distorts or has a sound of its own.</source>
        <translation>Die Stems ergeben die Mischung nur bis auf %1 dB zu ihrer Spitze, da sie einen Effekt teilen, der verzerrt oder selbst klingt.</translation>
    </message>
    <message>
        <source>A patch cannot ask for the arrangement.</source>
        <translation>Ein Patch kann nicht nach dem Arrangement fragen.</translation>
    </message>
    <message>
        <source>There is no effect named &apos;%1&apos;.</source>
        <translation>Es gibt keinen Effekt namens „%1“.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds a score, so it cannot be an insert.</source>
        <translation>„%1“ enthält eine Partitur und kann daher kein Insert sein.</translation>
    </message>
    <message>
        <source>track %1, bar %2</source>
        <translation>Spur %1, Takt %2</translation>
    </message>
    <message>
        <source>track %1</source>
        <translation>Spur %1</translation>
    </message>
    <message>
        <source>Bring a sound file to this loudness, such as -14.</source>
        <translation>Eine Klangdatei auf diese Lautheit bringen, etwa -14.</translation>
    </message>
    <message>
        <source>Hold its true peaks to this level (-1, with --lufs).</source>
        <translation>Ihre True Peaks auf diesen Pegel begrenzen (-1 bei --lufs).</translation>
    </message>
    <message>
        <source>--normalize goes with neither --lufs nor --ceiling: each sets the level.</source>
        <translation>--normalize passt weder zu --lufs noch zu --ceiling: Jedes setzt den Pegel.</translation>
    </message>
    <message>
        <source>The stems together: %1</source>
        <translation>Die Stems zusammen: %1</translation>
    </message>
    <message>
        <source>Cannot write %1 with --from, --normalize, --lufs or --ceiling: they are for sound files.</source>
        <translation>%1 lässt sich nicht mit --from, --normalize, --lufs oder --ceiling schreiben: Sie gelten für Klangdateien.</translation>
    </message>
    <message>
        <source>The sound is too short or too quiet to have a loudness, so its level is unchanged.</source>
        <translation>Der Klang ist zu kurz oder zu leise für eine Lautheit; sein Pegel bleibt unverändert.</translation>
    </message>
    <message>
        <source>The sound stays %1 LU short of %2 LUFS: under a ceiling of %3 dBTP, more limiting would only crush it.</source>
        <translation>Der Klang bleibt %1 LU unter %2 LUFS: Bei einer Obergrenze von %3 dBTP würde mehr Begrenzung ihn nur zerdrücken.</translation>
    </message>
    <message>
        <source>silence</source>
        <translation>Stille</translation>
    </message>
    <message>
        <source>too short or too quiet for LUFS, true peak %1 dBTP</source>
        <translation>zu kurz oder zu leise für LUFS, True Peak %1 dBTP</translation>
    </message>
    <message>
        <source>%1 LUFS, true peak %2 dBTP</source>
        <translation>%1 LUFS, True Peak %2 dBTP</translation>
    </message>
    <message>
        <source>Lifts or dips a band by so many decibels.</source>
        <translation>Hebt oder senkt ein Band um so viele Dezibel.</translation>
    </message>
    <message>
        <source>Lifts or dips all that lies below a frequency.</source>
        <translation>Hebt oder senkt alles unterhalb einer Frequenz.</translation>
    </message>
    <message>
        <source>Lifts or dips all that lies above a frequency.</source>
        <translation>Hebt oder senkt alles oberhalb einer Frequenz.</translation>
    </message>
    <message>
        <source>Echoes alone, up to 16 seconds apart. Damping, from 0 to 1, dulls each one.</source>
        <translation>Nur die Echos, bis zu 16 Sekunden auseinander. Die Dämpfung, von 0 bis 1, macht jedes dumpfer.</translation>
    </message>
    <message>
        <source>The peak level of a sound, as a signal.</source>
        <translation>Der Spitzenpegel eines Klangs, als Signal.</translation>
    </message>
    <message>
        <source>Turns a sound down as its key rises above a threshold, in decibels.</source>
        <translation>Senkt einen Klang, wenn sein Steuersignal über eine Schwelle in Dezibel steigt.</translation>
    </message>
    <message>
        <source>Turns a sound down while its key is below a threshold, in decibels.</source>
        <translation>Senkt einen Klang, solange sein Steuersignal unter einer Schwelle in Dezibel liegt.</translation>
    </message>
    <message>
        <source>Turns a sound down as far as holds its key&apos;s true peaks to a ceiling, in decibels.</source>
        <translation>Senkt einen Klang so weit, dass die True Peaks seines Steuersignals unter einer Obergrenze in Dezibel bleiben.</translation>
    </message>
    <message>
        <source>There is no track or bus named &apos;%1&apos; to be the key.</source>
        <translation>Es gibt keine Spur und keinen Bus namens &apos;%1&apos; als Steuersignal.</translation>
    </message>
    <message>
        <source>There is no bus named &apos;%1&apos;.</source>
        <translation>Es gibt keinen Bus namens &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>%1 has no setting named &apos;%2&apos;.</source>
        <translation>%1 hat keine Einstellung namens &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>%1 has no side input, so it takes no key.</source>
        <translation>%1 hat keinen Seiteneingang und nimmt daher kein Steuersignal.</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Spur %1</translation>
    </message>
    <message>
        <source>The sound would go round in a circle: %1.</source>
        <translation>Der Klang liefe im Kreis: %1.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is set twice here.</source>
        <translation>&apos;%1&apos; ist hier zweimal gesetzt.</translation>
    </message>
    <message>
        <source>On a logarithmic scale, &apos;low&apos; must lie above 0.</source>
        <translation>Auf einer logarithmischen Skala muss &apos;low&apos; über 0 liegen.</translation>
    </message>
    <message>
        <source>There is no insert %1 here.</source>
        <translation>Hier gibt es kein Insert %1.</translation>
    </message>
    <message>
        <source>There is no send to that bus here.</source>
        <translation>Hier gibt es keinen Send zu diesem Bus.</translation>
    </message>
    <message>
        <source>A strip has one send to each bus.</source>
        <translation>Ein Kanalzug hat zu jedem Bus einen Send.</translation>
    </message>
    <message>
        <source>Another bus is named &apos;%1&apos;.</source>
        <translation>Ein anderer Bus heißt &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>An arrangement holds at most %1 buses.</source>
        <translation>Ein Arrangement fasst höchstens %1 Busse.</translation>
    </message>
    <message>
        <source>master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>bus %1</source>
        <translation>Bus %1</translation>
    </message>
    <message>
        <source>The tempo here, in beats a second. In a patch, it follows the tempo curve.</source>
        <translation>Das Tempo hier, in Schlägen pro Sekunde. In einem Patch folgt es der Tempokurve.</translation>
    </message>
    <message>
        <source>Cannot write %1: &apos;%2&apos; was read from that file.</source>
        <translation>%1 kann nicht geschrieben werden: „%2“ wurde aus dieser Datei gelesen.</translation>
    </message>
    <message>
        <source>Effects and sounds that are no notes, left out</source>
        <translation>Effekte und Klänge, die keine Noten sind, ausgelassen</translation>
    </message>
    <message>
        <source>Sounds with no MIDI key were given one: %1.</source>
        <translation>Klänge ohne MIDI-Taste haben eine erhalten: %1.</translation>
    </message>
    <message>
        <source>The parts need more than one MIDI port. A player that ignores ports mixes them up.</source>
        <translation>Die Stimmen brauchen mehr als einen MIDI-Port. Ein Abspieler, der Ports nicht beachtet, vermischt sie.</translation>
    </message>
    <message>
        <source>Notes that share a bend, a controller or a key, for want of a free channel</source>
        <translation>Noten, die mangels freiem Kanal eine Beugung, einen Controller oder eine Taste teilen</translation>
    </message>
    <message>
        <source>Notes whose fader is above MIDI&apos;s highest volume, made softer</source>
        <translation>Noten, deren Regler über der höchsten MIDI-Lautstärke steht, leiser gemacht</translation>
    </message>
    <message>
        <source>Track %1 claims %2 bytes, but has %3.</source>
        <translation>Spur %1 gibt %2 Bytes an, hat aber %3.</translation>
    </message>
    <message>
        <source>The header claims %1 tracks, but there are %2.</source>
        <translation>Der Kopf gibt %1 Spuren an, es sind aber %2.</translation>
    </message>
    <message>
        <source>Parameters of particular synthesisers, left out</source>
        <translation>Parameter bestimmter Synthesizer, ausgelassen</translation>
    </message>
    <message>
        <source>System-exclusive messages, left out</source>
        <translation>Systemexklusive Nachrichten, ausgelassen</translation>
    </message>
    <message>
        <source>Pressure on single keys, left out</source>
        <translation>Druck auf einzelne Tasten, ausgelassen</translation>
    </message>
    <message>
        <source>Changes to mono mode, left out</source>
        <translation>Wechsel in den Mono-Modus, ausgelassen</translation>
    </message>
    <message>
        <source>The MPE timbre of single notes, left out</source>
        <translation>Die MPE-Klangfarbe einzelner Noten, ausgelassen</translation>
    </message>
    <message>
        <source>Sound fonts</source>
        <translation>Soundfonts</translation>
    </message>
    <message>
        <source>The sound font %1 is not installed, so %2 stands in for it.</source>
        <translation>Der Soundfont %1 ist nicht installiert, daher springt %2 dafür ein.</translation>
    </message>
    <message>
        <source>A spelling is a letter with its accidental, such as &quot;Db&quot; or &quot;F#&quot;.</source>
        <translation>Eine Schreibweise ist ein Buchstabe mit Vorzeichen, etwa &quot;Db&quot; oder &quot;F#&quot;.</translation>
    </message>
    <message>
        <source>The marks are: %1.</source>
        <translation>Die Zeichen sind: %1.</translation>
    </message>
    <message>
        <source>A key is written like &quot;Eb major&quot; or &quot;F# minor&quot;.</source>
        <translation>Eine Tonart schreibt man wie &quot;Eb major&quot; oder &quot;F# minor&quot;.</translation>
    </message>
    <message>
        <source>A part has one lane for each control.</source>
        <translation>Eine Stimme hat für jede Steuerung eine Bahn.</translation>
    </message>
    <message>
        <source>A dynamic is one of ppp, pp, p, mp, mf, f, ff and fff in quotes, or a velocity from 1 to 127.</source>
        <translation>Eine Dynamik ist ppp, pp, p, mp, mf, f, ff oder fff in Anführungszeichen, oder eine Anschlagstärke von 1 bis 127.</translation>
    </message>
    <message>
        <source>Controllers are numbered from 0 to 127, and this is %1.</source>
        <translation>Controller sind von 0 bis 127 nummeriert, und dies ist %1.</translation>
    </message>
    <message>
        <source>A controller&apos;s value is from 0 to 127, and this is %1.</source>
        <translation>Der Wert eines Controllers liegt zwischen 0 und 127, und dies ist %1.</translation>
    </message>
    <message>
        <source>Each note sounds for half its length.</source>
        <translation>Jede Note klingt die Hälfte ihrer Länge.</translation>
    </message>
    <message>
        <source>Each note is held in full, and leant on.</source>
        <translation>Jede Note wird voll gehalten und betont.</translation>
    </message>
    <message>
        <source>Each note stands out.</source>
        <translation>Jede Note tritt hervor.</translation>
    </message>
    <message>
        <source>Each note is hammered, and a little short.</source>
        <translation>Jede Note wird gehämmert und ist etwas kurz.</translation>
    </message>
    <message>
        <source>Every voice waits at the end of each note or rest.</source>
        <translation>Alle Stimmen warten am Ende jeder Note oder Pause.</translation>
    </message>
    <message>
        <source>The notes are plucked.</source>
        <translation>Die Noten werden gezupft.</translation>
    </message>
    <message>
        <source>The notes are joined, with no new attack.</source>
        <translation>Die Noten werden ohne neuen Ansatz gebunden.</translation>
    </message>
    <message>
        <source>Passes from one dynamic to another, within held notes too.</source>
        <translation>Geht von einer Dynamik zur anderen über, auch in gehaltenen Noten.</translation>
    </message>
    <message>
        <source>Holds the sustain pedal down until the sound ends.</source>
        <translation>Hält das Haltepedal, bis der Klang endet.</translation>
    </message>
    <message>
        <source>Moves the notes as they sound, by a number or a signal.</source>
        <translation>Bewegt die Noten, während sie klingen, um eine Zahl oder ein Signal.</translation>
    </message>
    <message>
        <source>Sets a MIDI controller for the notes, to a number or a signal.</source>
        <translation>Setzt einen MIDI-Controller für die Noten auf eine Zahl oder ein Signal.</translation>
    </message>
    <message>
        <source>Write a part for each player beside the score, and print their names.</source>
        <translation>Neben der Partitur eine Stimme für jeden Spieler schreiben und ihre Namen ausgeben.</translation>
    </message>
    <message>
        <source>Cannot write %1 with parts: it is not a score.</source>
        <translation>%1 kann nicht mit Stimmen geschrieben werden: Es ist keine Partitur.</translation>
    </message>
    <message>
        <source>LilyPond made a page that cannot be read.</source>
        <translation>LilyPond hat eine Seite erzeugt, die sich nicht lesen lässt.</translation>
    </message>
    <message>
        <source>There is no player named &apos;%1&apos;.</source>
        <translation>Es gibt keinen Spieler namens „%1“.</translation>
    </message>
    <message>
        <source>LilyPond engraved the score, but says: %1</source>
        <translation>LilyPond hat die Partitur gesetzt, meldet aber: %1</translation>
    </message>
    <message>
        <source>Its archive is damaged: %1.</source>
        <translation>Das Archiv ist beschädigt: %1.</translation>
    </message>
    <message>
        <source>It unpacks to more than %1 MB.</source>
        <translation>Entpackt ist es größer als %1 MB.</translation>
    </message>
    <message>
        <source>Its archive holds no score.</source>
        <translation>Das Archiv enthält keine Partitur.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>The piece has music already, and keeps its own tempo.</source>
        <translation>Das Stück hat schon Musik und behält sein Tempo.</translation>
    </message>
    <message>
        <source>These signs were left out: %1.</source>
        <translation>Diese Zeichen wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>MusicXML scores</source>
        <translation>MusicXML-Partituren</translation>
    </message>
    <message>
        <source>MusicXML score, compressed</source>
        <translation>MusicXML-Partitur, komprimiert</translation>
    </message>
    <message>
        <source>With its repeats played out, it is too long.</source>
        <translation>Mit ausgespielten Wiederholungen ist es zu lang.</translation>
    </message>
    <message>
        <source>A bar lasts at most %1 beats.</source>
        <translation>Ein Takt dauert höchstens %1 Schläge.</translation>
    </message>
    <message>
        <source>A note needs a step from A to G, and an octave.</source>
        <translation>Eine Note braucht eine Stufe von A bis G und eine Oktave.</translation>
    </message>
    <message>
        <source>A note needs a duration.</source>
        <translation>Eine Note braucht eine Dauer.</translation>
    </message>
    <message>
        <source>It is not a MusicXML score: it starts with &lt;%1&gt;.</source>
        <translation>Es ist keine MusicXML-Partitur: Es beginnt mit &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>A score needs from 1 to %1 parts, and this has %2.</source>
        <translation>Eine Partitur braucht 1 bis %1 Stimmen, und diese hat %2.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; must hold a number from %2 to %3, and holds &apos;%4&apos;.</source>
        <translation>&lt;%1&gt; muss eine Zahl von %2 bis %3 enthalten, enthält aber „%4“.</translation>
    </message>
    <message>
        <source>Its elements are nested more than %1 deep.</source>
        <translation>Die Elemente sind tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>Its entities expand to too much text.</source>
        <translation>Die Entitäten ergeben zu viel Text.</translation>
    </message>
    <message>
        <source>It is not well-formed XML: %1</source>
        <translation>Es ist kein wohlgeformtes XML: %1</translation>
    </message>
    <message>
        <source>Notes outside their player&apos;s range</source>
        <translation>Noten außerhalb des Umfangs ihres Spielers</translation>
    </message>
    <message>
        <source>in its own tempo, apart from the others</source>
        <translation>im eigenen Tempo, unabhängig von den anderen</translation>
    </message>
    <message>
        <source>with the others</source>
        <translation>mit den anderen</translation>
    </message>
    <message>
        <source>Straight</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>Swing</translation>
    </message>
    <message>
        <source>Swing sixteenths</source>
        <translation>Swing in Sechzehnteln</translation>
    </message>
    <message>
        <source>Gives the notes to a player, with its sound, clefs and transposition.</source>
        <translation>Gibt die Noten einem Spieler, mit seinem Klang, seinen Schlüsseln und seiner Transposition.</translation>
    </message>
    <message>
        <source>Writes the sound in a key, such as &quot;Eb major&quot;.</source>
        <translation>Notiert den Klang in einer Tonart, etwa &quot;Eb major&quot;.</translation>
    </message>
    <message>
        <source>Writes the sound in a meter, such as &quot;7/8&quot; or &quot;2+2+3/8&quot;.</source>
        <translation>Notiert den Klang in einer Taktart, etwa &quot;7/8&quot; oder &quot;2+2+3/8&quot;.</translation>
    </message>
    <message>
        <source>Score at sounding pitch</source>
        <translation>Partitur in C</translation>
    </message>
</context>
<context>
    <name>talea::Document</name>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 umbenennen</translation>
    </message>
</context>
<context>
    <name>talea::ui::ArrangementEditor</name>
    <message>
        <source>Insert</source>
        <translation>Einsetzen</translation>
    </message>
    <message>
        <source>Open Source</source>
        <translation>Quelle öffnen</translation>
    </message>
    <message>
        <source>Cut Clips</source>
        <translation>Clips ausschneiden</translation>
    </message>
    <message>
        <source>Copy Clips</source>
        <translation>Clips kopieren</translation>
    </message>
    <message>
        <source>Paste Clips</source>
        <translation>Clips einfügen</translation>
    </message>
    <message>
        <source>Duplicate Clips</source>
        <translation>Clips duplizieren</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Split Clips</source>
        <translation>Clips teilen</translation>
    </message>
    <message>
        <source>To split a clip, put the playhead inside it, or right-click it at the place.</source>
        <translation>Um einen Clip zu teilen, setzen Sie die Abspielmarke hinein oder klicken Sie mit rechts auf die Stelle.</translation>
    </message>
    <message>
        <source>Loop Clips</source>
        <translation>Clips loopen</translation>
    </message>
    <message>
        <source>Mute Clips</source>
        <translation>Clips stummschalten</translation>
    </message>
    <message>
        <source>Roll a New Seed</source>
        <translation>Neuen Seed würfeln</translation>
    </message>
    <message>
        <source>Freeze into Notes</source>
        <translation>Als Noten einfrieren</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Verrücken</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Move Clips</source>
        <translation>Clips verschieben</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>To the Track Above</source>
        <translation>Eine Spur höher</translation>
    </message>
    <message>
        <source>To the Track Below</source>
        <translation>Eine Spur tiefer</translation>
    </message>
    <message>
        <source>Shorter</source>
        <translation>Kürzer</translation>
    </message>
    <message>
        <source>Trim Clips</source>
        <translation>Clips trimmen</translation>
    </message>
    <message>
        <source>Longer</source>
        <translation>Länger</translation>
    </message>
    <message>
        <source>Add Track</source>
        <translation>Spur hinzufügen</translation>
    </message>
    <message>
        <source>Mute Track</source>
        <translation>Spur stumm</translation>
    </message>
    <message>
        <source>Solo Track</source>
        <translation>Spur solo</translation>
    </message>
    <message>
        <source>Move Track Up</source>
        <translation>Spur nach oben</translation>
    </message>
    <message>
        <source>Move Track Down</source>
        <translation>Spur nach unten</translation>
    </message>
    <message>
        <source>Delete Track</source>
        <translation>Spur löschen</translation>
    </message>
    <message>
        <source>Automate</source>
        <translation>Automation</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Punkt hinzufügen</translation>
    </message>
    <message>
        <source>Remove Curve</source>
        <translation>Kurve entfernen</translation>
    </message>
    <message>
        <source>Set Loop Range</source>
        <translation>Loop-Bereich setzen</translation>
    </message>
    <message>
        <source>Add or Rename Marker…</source>
        <translation>Marker setzen oder umbenennen…</translation>
    </message>
    <message>
        <source>Delete Marker</source>
        <translation>Marker löschen</translation>
    </message>
    <message>
        <source>Previous Marker</source>
        <translation>Voriger Marker</translation>
    </message>
    <message>
        <source>Next Marker</source>
        <translation>Nächster Marker</translation>
    </message>
    <message>
        <source>Change Meter…</source>
        <translation>Taktart ändern…</translation>
    </message>
    <message>
        <source>Loop the Selection</source>
        <translation>Auswahl loopen</translation>
    </message>
    <message>
        <source>Clear the Loop Range</source>
        <translation>Loop-Bereich aufheben</translation>
    </message>
    <message>
        <source>Select All Clips</source>
        <translation>Alle Clips auswählen</translation>
    </message>
    <message>
        <source>Select Previous</source>
        <translation>Vorigen auswählen</translation>
    </message>
    <message>
        <source>Select Next</source>
        <translation>Nächsten auswählen</translation>
    </message>
    <message>
        <source>Select Row Above</source>
        <translation>Zeile darüber auswählen</translation>
    </message>
    <message>
        <source>Select Row Below</source>
        <translation>Zeile darunter auswählen</translation>
    </message>
    <message>
        <source>New Note Clip</source>
        <translation>Neuer Notenclip</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>Clip</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Spur</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Select and Zoom</source>
        <translation>Auswahl und Zoom</translation>
    </message>
    <message>
        <source>Add Clip</source>
        <translation>Clip hinzufügen</translation>
    </message>
    <message>
        <source>Delete Clips</source>
        <translation>Clips löschen</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Name, or nothing to remove it:</source>
        <translation>Name (leer zum Entfernen):</translation>
    </message>
    <message>
        <source>Set Marker</source>
        <translation>Marker setzen</translation>
    </message>
    <message>
        <source>Record Notes</source>
        <translation>Noten aufnehmen</translation>
    </message>
    <message>
        <source>Add Bus</source>
        <translation>Bus hinzufügen</translation>
    </message>
    <message>
        <source>Select the Master</source>
        <translation>Master auswählen</translation>
    </message>
    <message>
        <source>Bend Segment</source>
        <translation>Abschnitt biegen</translation>
    </message>
    <message>
        <source>Split by Voice</source>
        <translation>Nach Stimmen aufteilen</translation>
    </message>
    <message>
        <source>Change Key…</source>
        <translation>Tonart ändern…</translation>
    </message>
    <message>
        <source>Change Tempo…</source>
        <translation>Tempo ändern…</translation>
    </message>
    <message>
        <source>Fermata…</source>
        <translation>Fermate…</translation>
    </message>
    <message>
        <source>Pickup…</source>
        <translation>Auftakt…</translation>
    </message>
    <message>
        <source>Insert Bars…</source>
        <translation>Takte einfügen…</translation>
    </message>
    <message>
        <source>Delete Bars…</source>
        <translation>Takte löschen…</translation>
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
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Spur</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> Schläge</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Move Clips</source>
        <translation>Clips verschieben</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Trim Clips</source>
        <translation>Clips trimmen</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>How much of the source is left out at the front</source>
        <translation>Wie viel vom Anfang der Quelle entfällt</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Dehnung</translation>
    </message>
    <message>
        <source>Stretch Clips</source>
        <translation>Clips dehnen</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Loop</translation>
    </message>
    <message>
        <source>Loop Clips</source>
        <translation>Clips loopen</translation>
    </message>
    <message>
        <source>Loop every</source>
        <translation>Loop alle</translation>
    </message>
    <message>
        <source>Whole source</source>
        <translation>Ganze Quelle</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transp.</translation>
    </message>
    <message>
        <source> st</source>
        <translation> HT</translation>
    </message>
    <message>
        <source>Transpose Clips</source>
        <translation>Clips transponieren</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source> dB</source>
        <translation> dB</translation>
    </message>
    <message>
        <source>Change Loudness</source>
        <translation>Lautstärke ändern</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Inherited</source>
        <translation>Geerbt</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Seed ändern</translation>
    </message>
    <message>
        <source>A seed is a whole number, 0 or more.</source>
        <translation>Ein Seed ist eine ganze Zahl ab 0.</translation>
    </message>
    <message>
        <source>Clip warp</source>
        <translation>Clip-Zeitkurve</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Choose Warp</source>
        <translation>Zeitkurve wählen</translation>
    </message>
    <message>
        <source>Beat</source>
        <translation>Schlag</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source> bpm</source>
        <translation> BPM</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Change Range</source>
        <translation>Bereich ändern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Choose Output</source>
        <translation>Ausgabe wählen</translation>
    </message>
    <message>
        <source>Track warp</source>
        <translation>Spur-Zeitkurve</translation>
    </message>
    <message>
        <source>Change Piece Settings</source>
        <translation>Stückeinstellungen ändern</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Composer</source>
        <translation>Komponist</translation>
    </message>
    <message>
        <source>Tempo curve</source>
        <translation>Tempokurve</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Gleichmäßig</translation>
    </message>
    <message>
        <source>Choose Tempo Curve</source>
        <translation>Tempokurve wählen</translation>
    </message>
    <message>
        <source>Select a clip or a track to see its settings.</source>
        <translation>Wählen Sie einen Clip oder eine Spur, um die Einstellungen zu sehen.</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>Lane</translation>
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
        <translation>Krümmung</translation>
    </message>
    <message>
        <source>Bend Segment</source>
        <translation>Abschnitt biegen</translation>
    </message>
    <message>
        <source>A lane&apos;s top must lie above its bottom, and on a logarithmic scale that must lie above 0.</source>
        <translation>Das obere Ende einer Lane muss über dem unteren liegen, und dieses auf einer logarithmischen Skala über 0.</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>Change Scale</source>
        <translation>Skala ändern</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Resize Lane</source>
        <translation>Höhe der Lane ändern</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Stimme</translation>
    </message>
    <message>
        <source>Choose Voice</source>
        <translation>Stimme wählen</translation>
    </message>
    <message>
        <source>All voices</source>
        <translation>Alle Stimmen</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
</context>
<context>
    <name>talea::ui::ArrangementView</name>
    <message>
        <source>Tracks</source>
        <translation>Spuren</translation>
    </message>
    <message>
        <source>Choose Tempo Curve</source>
        <translation>Tempokurve wählen</translation>
    </message>
    <message>
        <source>Choose Warp</source>
        <translation>Zeitkurve wählen</translation>
    </message>
    <message>
        <source>Drag to set the loop range. Double-click to add a marker.</source>
        <translation>Ziehen setzt den Loop-Bereich, Doppelklick einen Marker.</translation>
    </message>
    <message>
        <source>Click to go here, drag to move, double-click to rename.</source>
        <translation>Klick springt hierher, Ziehen verschiebt, Doppelklick benennt um.</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Drag to trim.</source>
        <translation>Zum Trimmen ziehen.</translation>
    </message>
    <message>
        <source>Drag to trim, or with Shift to stretch.</source>
        <translation>Ziehen trimmt, mit Umschalt dehnt es.</translation>
    </message>
    <message>
        <source>Click to add a point.</source>
        <translation>Klick setzt einen Punkt.</translation>
    </message>
    <message>
        <source>Drag to move, double-click to delete.</source>
        <translation>Ziehen verschiebt, Doppelklick löscht.</translation>
    </message>
    <message>
        <source>Double-click to open. Drag with Ctrl to copy.</source>
        <translation>Doppelklick öffnet. Ziehen mit Strg kopiert.</translation>
    </message>
    <message>
        <source>Drag to bend, double-click to straighten.</source>
        <translation>Ziehen biegt, ein Doppelklick begradigt.</translation>
    </message>
    <message>
        <source>Drag to resize the lane.</source>
        <translation>Ziehen ändert die Höhe der Lane.</translation>
    </message>
    <message>
        <source>Click to move the playhead. Right-click for meters, keys, tempos and bars.</source>
        <translation>Klicken verschiebt die Abspielposition. Rechtsklick für Taktarten, Tonarten, Tempi und Takte.</translation>
    </message>
    <message>
        <source>Double-click to change it from here on.</source>
        <translation>Doppelklick ändert sie ab hier.</translation>
    </message>
</context>
<context>
    <name>talea::ui::Arranger</name>
    <message>
        <source>An arrangement holds at most %1 tracks.</source>
        <translation>Ein Arrangement fasst höchstens %1 Spuren.</translation>
    </message>
    <message>
        <source>Add Track</source>
        <translation>Spur hinzufügen</translation>
    </message>
    <message>
        <source>Move Track</source>
        <translation>Spur verschieben</translation>
    </message>
    <message>
        <source>This source holds no patch that compiles.</source>
        <translation>Diese Quelle enthält keinen kompilierbaren Patch.</translation>
    </message>
    <message>
        <source>Choose Warp</source>
        <translation>Zeitkurve wählen</translation>
    </message>
    <message>
        <source>Add Insert</source>
        <translation>Insert hinzufügen</translation>
    </message>
    <message>
        <source>Choose Instrument</source>
        <translation>Instrument wählen</translation>
    </message>
    <message>
        <source>Add Clip</source>
        <translation>Clip hinzufügen</translation>
    </message>
    <message>
        <source>Freeze Clip</source>
        <translation>Clip einfrieren</translation>
    </message>
    <message>
        <source>Delete Automation</source>
        <translation>Automation löschen</translation>
    </message>
    <message>
        <source>Remove Tempo Curve</source>
        <translation>Tempokurve entfernen</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Punkt hinzufügen</translation>
    </message>
    <message>
        <source>Move Point</source>
        <translation>Punkt verschieben</translation>
    </message>
    <message>
        <source>Delete Point</source>
        <translation>Punkt löschen</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Move Clips</source>
        <translation>Clips verschieben</translation>
    </message>
    <message>
        <source>Stretch Clips</source>
        <translation>Clips dehnen</translation>
    </message>
    <message>
        <source>Trim Clips</source>
        <translation>Clips trimmen</translation>
    </message>
    <message>
        <source>Set Loop Range</source>
        <translation>Loop-Bereich setzen</translation>
    </message>
    <message>
        <source>Move Marker</source>
        <translation>Marker verschieben</translation>
    </message>
    <message>
        <source>Mute Track</source>
        <translation>Spur stumm</translation>
    </message>
    <message>
        <source>Solo Track</source>
        <translation>Spur solo</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>Takt</translation>
    </message>
    <message>
        <source>loop, markers</source>
        <translation>Loop, Marker</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>MIDI channel %1</source>
        <translation>MIDI-Kanal %1</translation>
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
        <translation>Klicken, um eine Kurve zu zeichnen.</translation>
    </message>
    <message>
        <source>Drop an asset here for a new track.</source>
        <translation>Element hier ablegen für eine neue Spur.</translation>
    </message>
    <message>
        <source>Drag a grammar, a pattern, a score or a sound from the project onto a track.
Double-click a track to write notes.</source>
        <translation>Ziehen Sie eine Grammatik, ein Pattern, eine Partitur oder Audio aus dem Projekt auf eine Spur.
Doppelklicken Sie auf eine Spur, um Noten zu schreiben.</translation>
    </message>
    <message>
        <source>Bend Segment</source>
        <translation>Abschnitt biegen</translation>
    </message>
    <message>
        <source>Resize Lane</source>
        <translation>Höhe der Lane ändern</translation>
    </message>
    <message>
        <source>Choose Player</source>
        <translation>Spieler wählen</translation>
    </message>
    <message>
        <source>This clip has only one voice.</source>
        <translation>Dieser Clip hat nur eine Stimme.</translation>
    </message>
    <message>
        <source>Split by Voice</source>
        <translation>Nach Stimmen aufteilen</translation>
    </message>
    <message>
        <source>voice %1</source>
        <translation>Stimme %1</translation>
    </message>
    <message>
        <source>key</source>
        <translation>Tonart</translation>
    </message>
    <message>
        <source>meter</source>
        <translation>Taktart</translation>
    </message>
</context>
<context>
    <name>talea::ui::Banners</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>talea::ui::BeforeAfterView</name>
    <message>
        <source>Notes before and after the warp</source>
        <translation>Noten vor und nach der Zeitkurve</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>If used</source>
        <translation>Falls aktiv</translation>
    </message>
</context>
<context>
    <name>talea::ui::ChainView</name>
    <message>
        <source>Add Effect</source>
        <translation>Effekt hinzufügen</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>Geht an</translation>
    </message>
    <message>
        <source>Add Send</source>
        <translation>Send hinzufügen</translation>
    </message>
    <message>
        <source>Its sound goes to %1</source>
        <translation>Der Klang geht an %1</translation>
    </message>
</context>
<context>
    <name>talea::ui::ClipEditor</name>
    <message>
        <source>Pencil</source>
        <translation>Stift</translation>
    </message>
    <message>
        <source>Delete Notes</source>
        <translation>Noten löschen</translation>
    </message>
    <message>
        <source>Add Note</source>
        <translation>Note hinzufügen</translation>
    </message>
    <message>
        <source>Cut Notes</source>
        <translation>Noten ausschneiden</translation>
    </message>
    <message>
        <source>Copy Notes</source>
        <translation>Noten kopieren</translation>
    </message>
    <message>
        <source>Paste at the Playhead</source>
        <translation>An der Abspielmarke einfügen</translation>
    </message>
    <message>
        <source>Paste Notes</source>
        <translation>Noten einfügen</translation>
    </message>
    <message>
        <source>Duplicate Notes</source>
        <translation>Noten duplizieren</translation>
    </message>
    <message>
        <source>Transpose Notes</source>
        <translation>Noten transponieren</translation>
    </message>
    <message>
        <source>Semitone Up</source>
        <translation>Halbton höher</translation>
    </message>
    <message>
        <source>Semitone Down</source>
        <translation>Halbton tiefer</translation>
    </message>
    <message>
        <source>Octave Up</source>
        <translation>Oktave höher</translation>
    </message>
    <message>
        <source>Octave Down</source>
        <translation>Oktave tiefer</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Move Notes</source>
        <translation>Noten verschieben</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Shorter</source>
        <translation>Kürzer</translation>
    </message>
    <message>
        <source>Resize Notes</source>
        <translation>Notenlänge ändern</translation>
    </message>
    <message>
        <source>Longer</source>
        <translation>Länger</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Lauter</translation>
    </message>
    <message>
        <source>Change Velocity</source>
        <translation>Velocity ändern</translation>
    </message>
    <message>
        <source>Softer</source>
        <translation>Leiser</translation>
    </message>
    <message>
        <source>Quantise</source>
        <translation>Quantisieren</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Rückwärts</translation>
    </message>
    <message>
        <source>Legato</source>
        <translation>Legato</translation>
    </message>
    <message>
        <source>Record Notes</source>
        <translation>Noten aufnehmen</translation>
    </message>
    <message>
        <source>Draw Bends</source>
        <translation>Beugungen zeichnen</translation>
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
        <translation>Akzent</translation>
    </message>
    <message>
        <source>Marcato</source>
        <translation>Marcato</translation>
    </message>
    <message>
        <source>Fermata</source>
        <translation>Fermate</translation>
    </message>
    <message>
        <source>Slur</source>
        <translation>Bindebogen</translation>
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
        <translation>Pedal</translation>
    </message>
    <message>
        <source>Voice to edit</source>
        <translation>Zu bearbeitende Stimme</translation>
    </message>
    <message>
        <source>Selects a voice, and keeps edits and lanes to it</source>
        <translation>Wählt eine Stimme aus und beschränkt Änderungen und Bahnen auf sie</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>Bahnen</translation>
    </message>
    <message>
        <source>Show the Other Tracks</source>
        <translation>Die anderen Spuren zeigen</translation>
    </message>
    <message>
        <source>All voices</source>
        <translation>Alle Stimmen</translation>
    </message>
    <message>
        <source>Voice %1</source>
        <translation>Stimme %1</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
</context>
<context>
    <name>talea::ui::ClipInspector</name>
    <message>
        <source>Note clip</source>
        <translation>Notenclip</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> Schläge</translation>
    </message>
    <message>
        <source>Change Length</source>
        <translation>Länge ändern</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Noten</translation>
    </message>
    <message>
        <source>In a score</source>
        <translation>In Partitur</translation>
    </message>
    <message>
        <source>Selected notes</source>
        <translation>Ausgewählte Noten</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>Transpose Notes</source>
        <translation>Noten transponieren</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Move Notes</source>
        <translation>Noten verschieben</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Resize Notes</source>
        <translation>Notenlänge ändern</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Velocity</translation>
    </message>
    <message>
        <source>Change Velocity</source>
        <translation>Velocity ändern</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Stimme</translation>
    </message>
    <message>
        <source>Change Voice</source>
        <translation>Stimme ändern</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Spelling</source>
        <translation>Schreibweise</translation>
    </message>
    <message>
        <source>Change Spelling</source>
        <translation>Schreibweise ändern</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>Gleiten</translation>
    </message>
    <message>
        <source> semitones</source>
        <translation> Halbtöne</translation>
    </message>
    <message>
        <source>By how much it is bent at its end</source>
        <translation>Um wie viel sie am Ende gebeugt ist</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Schweller</translation>
    </message>
    <message>
        <source> dB</source>
        <translation> dB</translation>
    </message>
    <message>
        <source>By how much its velocity has grown at its end</source>
        <translation>Um wie viel ihre Anschlagstärke am Ende gewachsen ist</translation>
    </message>
    <message>
        <source>For every note of this voice. The default is the instrument of the clip&apos;s track.</source>
        <translation>Gilt für alle Noten dieser Stimme. Standard ist das Instrument der Spur, auf der der Clip liegt.</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Change Instrument</source>
        <translation>Instrument ändern</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>The sound of the project&apos;s font for this voice, where no instrument is chosen</source>
        <translation>Der Klang des Projekt-Soundfonts für diese Stimme, wo kein Instrument gewählt ist</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Change Program</source>
        <translation>Programm ändern</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Change Settings</source>
        <translation>Parameter ändern</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no list of settings. Write names and numbers, as in: cutoff: 800, index: 2.5</source>
        <translation>„%1“ ist keine Liste von Parametern. Schreiben Sie Namen und Zahlen, etwa: cutoff: 800, index: 2.5</translation>
    </message>
</context>
<context>
    <name>talea::ui::ClipLanes</name>
    <message>
        <source>Another Controller…</source>
        <translation>Anderer Controller…</translation>
    </message>
    <message>
        <source>Show a Lane</source>
        <translation>Eine Bahn zeigen</translation>
    </message>
    <message>
        <source>Controller:</source>
        <translation>Controller:</translation>
    </message>
</context>
<context>
    <name>talea::ui::CodeAssist</name>
    <message>
        <source>Completions</source>
        <translation>Vorschläge</translation>
    </message>
</context>
<context>
    <name>talea::ui::CodeEditor</name>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Go to Definition</source>
        <translation>Zur Definition</translation>
    </message>
    <message>
        <source>Comment or Uncomment</source>
        <translation>Aus- oder einkommentieren</translation>
    </message>
</context>
<context>
    <name>talea::ui::CommandList</name>
    <message>
        <source>Type a command or an asset&apos;s name</source>
        <translation>Befehl oder Namen eines Elements eingeben</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 öffnen</translation>
    </message>
    <message>
        <source>No command or asset has these words.</source>
        <translation>Kein Befehl und kein Element enthält diese Wörter.</translation>
    </message>
</context>
<context>
    <name>talea::ui::ConsolePane</name>
    <message>
        <source>Interrupted.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Console output</source>
        <translation>Konsolenausgabe</translation>
    </message>
    <message>
        <source>Console input</source>
        <translation>Konsoleneingabe</translation>
    </message>
    <message>
        <source>Type an expression and press Return. Try %1 or %2</source>
        <translation>Ausdruck eingeben und Eingabetaste drücken, z. B. %1 oder %2</translation>
    </message>
</context>
<context>
    <name>talea::ui::ControlLaneView</name>
    <message>
        <source>Drag to press the pedal, or to move a press or its ends. Double-click to take one out.</source>
        <translation>Ziehen, um das Pedal zu treten oder einen Tritt oder seine Enden zu verschieben. Doppelklick entfernt einen.</translation>
    </message>
    <message>
        <source>Drag to draw, with Shift in a straight line. Right-click for more.</source>
        <translation>Ziehen zum Zeichnen, mit Umschalt in gerader Linie. Rechtsklick für mehr.</translation>
    </message>
    <message>
        <source>ped.</source>
        <translation>Ped.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Lift the Pedal</source>
        <translation>Pedal lösen</translation>
    </message>
    <message>
        <source>Clear the Lane</source>
        <translation>Bahn leeren</translation>
    </message>
    <message>
        <source>Hide the Lane</source>
        <translation>Bahn ausblenden</translation>
    </message>
    <message>
        <source>Show %1 Semitones Each Way</source>
        <translation>%1 Halbtöne in jede Richtung zeigen</translation>
    </message>
</context>
<context>
    <name>talea::ui::CurveCanvas</name>
    <message>
        <source>Move Points</source>
        <translation>Punkte verschieben</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Punkt hinzufügen</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Krümmung</translation>
    </message>
    <message>
        <source>Scale Points</source>
        <translation>Punkte skalieren</translation>
    </message>
    <message>
        <source>Draw Line</source>
        <translation>Linie zeichnen</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>Points and Zoom</source>
        <translation>Punkte und Zoom</translation>
    </message>
    <message>
        <source>Delete Points</source>
        <translation>Punkte löschen</translation>
    </message>
    <message>
        <source>Select All Points</source>
        <translation>Alle Punkte auswählen</translation>
    </message>
    <message>
        <source>Bend Up</source>
        <translation>Nach oben krümmen</translation>
    </message>
    <message>
        <source>Bend Down</source>
        <translation>Nach unten krümmen</translation>
    </message>
    <message>
        <source>Widen</source>
        <translation>Breiter</translation>
    </message>
    <message>
        <source>Narrow</source>
        <translation>Schmaler</translation>
    </message>
    <message>
        <source>Heighten</source>
        <translation>Höher</translation>
    </message>
    <message>
        <source>Flatten</source>
        <translation>Flacher</translation>
    </message>
    <message>
        <source>Move Left</source>
        <translation>Nach links</translation>
    </message>
    <message>
        <source>Move Right</source>
        <translation>Nach rechts</translation>
    </message>
    <message>
        <source>Move Far Left</source>
        <translation>Weit nach links</translation>
    </message>
    <message>
        <source>Move Far Right</source>
        <translation>Weit nach rechts</translation>
    </message>
    <message>
        <source>Point %1: %2</source>
        <translation>Punkt %1: %2</translation>
    </message>
</context>
<context>
    <name>talea::ui::DevicesDialog</name>
    <message>
        <source>Audio and MIDI</source>
        <translation>Audio und MIDI</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 samples</source>
        <translation>%1 Samples</translation>
    </message>
    <message>
        <source>Smaller blocks answer sooner, and need a faster computer. JACK sets its own.</source>
        <translation>Kleinere Blöcke reagieren früher, brauchen aber einen schnelleren Rechner. JACK legt die Größe selbst fest.</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Blockgröße</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>MIDI</source>
        <translation>MIDI</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Last input</source>
        <translation>Letzte Eingabe</translation>
    </message>
    <message>
        <source>None yet. Play a key to test the port.</source>
        <translation>Noch keine. Spielen Sie eine Taste, um den Port zu testen.</translation>
    </message>
    <message>
        <source>Running at %1 Hz</source>
        <translation>Läuft mit %1 Hz</translation>
    </message>
    <message>
        <source>No device is open.</source>
        <translation>Kein Gerät geöffnet.</translation>
    </message>
    <message>
        <source>Controller %1, value %2</source>
        <translation>Controller %1, Wert %2</translation>
    </message>
    <message>
        <source>%1, velocity %2</source>
        <translation>%1, Velocity %2</translation>
    </message>
    <message>
        <source>The system&apos;s default</source>
        <translation>Systemstandard</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (nicht verbunden)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>A virtual port, for other programs</source>
        <translation>Virtueller Port für andere Programme</translation>
    </message>
</context>
<context>
    <name>talea::ui::EditorArea</name>
    <message>
        <source>Open editors</source>
        <translation>Offene Editoren</translation>
    </message>
    <message>
        <source>Move to Other Side</source>
        <translation>Auf die andere Seite</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Close Others</source>
        <translation>Andere schließen</translation>
    </message>
</context>
<context>
    <name>talea::ui::EqualizerPanel</name>
    <message>
        <source>Low cut</source>
        <translation>Tiefensperre</translation>
    </message>
    <message>
        <source>Low shelf</source>
        <translation>Tiefen</translation>
    </message>
    <message>
        <source>Bell 1</source>
        <translation>Glocke 1</translation>
    </message>
    <message>
        <source>Bell 2</source>
        <translation>Glocke 2</translation>
    </message>
    <message>
        <source>Bell 3</source>
        <translation>Glocke 3</translation>
    </message>
    <message>
        <source>High shelf</source>
        <translation>Höhen</translation>
    </message>
    <message>
        <source>High cut</source>
        <translation>Höhensperre</translation>
    </message>
    <message>
        <source>frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>gain</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>slope</source>
        <translation>Flanke</translation>
    </message>
    <message>
        <source>Change the Equaliser</source>
        <translation>Equalizer ändern</translation>
    </message>
</context>
<context>
    <name>talea::ui::EqualizerView</name>
    <message>
        <source>Equaliser curve</source>
        <translation>Equalizer-Kurve</translation>
    </message>
    <message>
        <source>Drag a band. The wheel sets a bell&apos;s width or a cut&apos;s slope, and a double click flattens it.</source>
        <translation>Ziehen Sie ein Band. Das Rad setzt die Breite einer Glocke oder die Flanke einer Sperre, ein Doppelklick ebnet es ein.</translation>
    </message>
</context>
<context>
    <name>talea::ui::ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Stop at</source>
        <translation>Stopp bei</translation>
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
        <translation>Eine Datei pro Spur</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Engrave the first page</source>
        <translation>Die erste Seite setzen</translation>
    </message>
    <message>
        <source>A preview needs LilyPond, which is not installed</source>
        <translation>Die Vorschau braucht LilyPond, das nicht installiert ist</translation>
    </message>
    <message>
        <source>The whole piece</source>
        <translation>Das ganze Stück</translation>
    </message>
    <message>
        <source>What the timeline shows</source>
        <translation>Was die Zeitleiste zeigt</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>An endless piece needs a length</source>
        <translation>Ein endloses Stück braucht eine Länge</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>16 bits</source>
        <translation>16 Bit</translation>
    </message>
    <message>
        <source>24 bits</source>
        <translation>24 Bit</translation>
    </message>
    <message>
        <source>32-bit float, never limited</source>
        <translation>32-Bit-Gleitkomma, nie begrenzt</translation>
    </message>
    <message>
        <source>Let the tails ring out</source>
        <translation>Ausklingen lassen</translation>
    </message>
    <message>
        <source>Cut at the written end</source>
        <translation>Am notierten Ende abschneiden</translation>
    </message>
    <message>
        <source>Wrap the tails around, for a loop</source>
        <translation>Nachklang an den Anfang, für Loops</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>Start at</source>
        <translation>Start bei</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Bittiefe</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>Schluss</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Stems</source>
        <translation>Stems</translation>
    </message>
    <message>
        <source>A file of this name exists. Replace it?</source>
        <translation>Eine Datei dieses Namens existiert bereits. Ersetzen?</translation>
    </message>
    <message>
        <source>Stems of this name exist. Replace them?</source>
        <translation>Stems dieses Namens existieren bereits. Ersetzen?</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>Exported %1 stems to %2</source>
        <translation>%1 Stems nach %2 exportiert</translation>
    </message>
    <message>
        <source>The export is done, with these remarks:</source>
        <translation>Der Export ist fertig, mit diesen Hinweisen:</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>First page</source>
        <translation>Erste Seite</translation>
    </message>
    <message>
        <source>First Page</source>
        <translation>Erste Seite</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>As mixed</source>
        <translation>Wie gemischt</translation>
    </message>
    <message>
        <source>Normalise the peak</source>
        <translation>Spitze normalisieren</translation>
    </message>
    <message>
        <source>Bring to a loudness, under a ceiling</source>
        <translation>Auf eine Lautheit bringen, unter einer Obergrenze</translation>
    </message>
    <message>
        <source>Limit true peaks to a ceiling</source>
        <translation>True Peaks auf eine Obergrenze begrenzen</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>Also a part for each player</source>
        <translation>Auch eine Stimme für jeden Spieler</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Stimmen</translation>
    </message>
    <message>
        <source>Parts of this name exist. Replace them?</source>
        <translation>Stimmen dieses Namens gibt es schon. Ersetzen?</translation>
    </message>
    <message>
        <source>Exported the score and its parts to %1</source>
        <translation>Partitur und Stimmen nach %1 exportiert</translation>
    </message>
</context>
<context>
    <name>talea::ui::Fader</name>
    <message>
        <source>off</source>
        <translation>aus</translation>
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
        <translation>Wort</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Groß-/Kleinschreibung beachten</translation>
    </message>
    <message>
        <source>Whole words only</source>
        <translation>Nur ganze Wörter</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Alle ersetzen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>%1 gefunden</translation>
    </message>
    <message>
        <source>%1 replaced</source>
        <translation>%1 ersetzt</translation>
    </message>
</context>
<context>
    <name>talea::ui::GrammarEditor</name>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Change Start String</source>
        <translation>Startkette ändern</translation>
    </message>
    <message>
        <source>New Take</source>
        <translation>Neuer Take</translation>
    </message>
    <message>
        <source>Keep This Take</source>
        <translation>Diesen Take behalten</translation>
    </message>
    <message>
        <source>Keep Take</source>
        <translation>Take behalten</translation>
    </message>
    <message>
        <source>Star This Take</source>
        <translation>Diesen Take merken</translation>
    </message>
    <message>
        <source>Select the Branch Above</source>
        <translation>Zweig darüber auswählen</translation>
    </message>
    <message>
        <source>Lock Branch</source>
        <translation>Zweig sperren</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Roll Branch Again</source>
        <translation>Zweig neu würfeln</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Würfeln</translation>
    </message>
    <message>
        <source>Start string</source>
        <translation>Startkette</translation>
    </message>
    <message>
        <source>the first rule</source>
        <translation>die erste Regel</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Previous Twelve Seeds</source>
        <translation>Vorige zwölf Seeds</translation>
    </message>
    <message>
        <source>Next Twelve Seeds</source>
        <translation>Nächste zwölf Seeds</translation>
    </message>
    <message>
        <source>Click to hear. Double-click to keep.</source>
        <translation>Klick: anhören. Doppelklick: behalten.</translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation>Schritt zurück</translation>
    </message>
    <message>
        <source>Step Forward</source>
        <translation>Schritt vor</translation>
    </message>
    <message>
        <source>Save Stage…</source>
        <translation>Stufe speichern…</translation>
    </message>
    <message>
        <source>New Mapping</source>
        <translation>Neue Abbildung</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>Takes</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Baum</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>Abbildung</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>Unlock All</source>
        <translation>Alle entsperren</translation>
    </message>
    <message>
        <source>Forget Rolls</source>
        <translation>Würfe vergessen</translation>
    </message>
    <message>
        <source>Click a note to choose a branch</source>
        <translation>Note anklicken: Zweig wählen</translation>
    </message>
</context>
<context>
    <name>talea::ui::GraphView</name>
    <message>
        <source>Graph</source>
        <translation>Graph</translation>
    </message>
    <message>
        <source>audio rate</source>
        <translation>Audiorate</translation>
    </message>
    <message>
        <source>block rate</source>
        <translation>Blockrate</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>Konstante</translation>
    </message>
    <message>
        <source>updates</source>
        <translation>Updates</translation>
    </message>
</context>
<context>
    <name>talea::ui::HarmonicsView</name>
    <message>
        <source>Harmonics</source>
        <translation>Teiltöne</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Teilton</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Pegel (dB)</translation>
    </message>
    <message>
        <source>Set Harmonics</source>
        <translation>Teiltöne setzen</translation>
    </message>
    <message>
        <source>%1: %2 dB</source>
        <translation>%1: %2 dB</translation>
    </message>
    <message>
        <source>%1: silent</source>
        <translation>%1: still</translation>
    </message>
</context>
<context>
    <name>talea::ui::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
</context>
<context>
    <name>talea::ui::InsertSlot</name>
    <message>
        <source>Click for its knobs, or on its lamp to bypass it. Right-click for more.</source>
        <translation>Ein Klick zeigt die Regler, einer auf die Lampe umgeht es. Rechtsklick für mehr.</translation>
    </message>
</context>
<context>
    <name>talea::ui::InspectorPane</name>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Composer</source>
        <translation>Komponist</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>%1 bpm</source>
        <translation>%1 BPM</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Taktart</translation>
    </message>
    <message>
        <source>Click a note in the timeline to see what made it.</source>
        <translation>Klicken Sie auf eine Note in der Zeitleiste, um ihre Herkunft zu sehen.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>Anschlag</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>%1, %2 Hz</source>
        <translation>%1, %2 Hz</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Velocity</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Spur</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Stimme</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Show what made this note</source>
        <translation>Herkunft dieser Note zeigen</translation>
    </message>
    <message>
        <source>Made by</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Noten</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>%1, out of range</source>
        <translation>%1, außerhalb des Umfangs</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Show the choices that led to this note</source>
        <translation>Die Entscheidungen zeigen, die zu dieser Note führten</translation>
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
        <translation>Standard</translation>
    </message>
</context>
<context>
    <name>talea::ui::InversePlot</name>
    <message>
        <source>Beats against time</source>
        <translation>Schläge über der Zeit</translation>
    </message>
    <message>
        <source>Time (seconds)</source>
        <translation>Zeit (Sekunden)</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Takt</translation>
    </message>
</context>
<context>
    <name>talea::ui::KeyboardPane</name>
    <message>
        <source>What the keys play when no handler takes them</source>
        <translation>Was die Tasten spielen, wenn kein Handler sie annimmt</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Velocity</translation>
    </message>
    <message>
        <source>Octave Down</source>
        <translation>Oktave tiefer</translation>
    </message>
    <message>
        <source>Octave Up</source>
        <translation>Oktave höher</translation>
    </message>
    <message>
        <source>Type the letters to play. %1 and %2 change the octave, and Shift is the pedal.</source>
        <translation>Die Buchstaben spielen. %1 und %2 wechseln die Oktave, Umschalt ist das Pedal.</translation>
    </message>
</context>
<context>
    <name>talea::ui::KnobPanel</name>
    <message>
        <source>MIDI Learn</source>
        <translation>MIDI-Learn</translation>
    </message>
    <message>
        <source>Write Knobs into the Source</source>
        <translation>Regler in die Quelle schreiben</translation>
    </message>
    <message>
        <source>Return Knobs to the Source&apos;s Values</source>
        <translation>Regler auf Werte der Quelle zurücksetzen</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attribute</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Spielen</translation>
    </message>
    <message>
        <source>CPU</source>
        <translation>CPU</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Drag to turn, or double-click to type. OSC: %1</source>
        <translation>Zum Drehen ziehen, zum Eingeben doppelklicken. OSC: %1</translation>
    </message>
    <message>
        <source>Mark a number, as in _cutoff:900, and it gets a knob.</source>
        <translation>Markieren Sie eine Zahl wie in _cutoff:900, und sie erhält einen Regler.</translation>
    </message>
    <message>
        <source>Move a MIDI controller for %1.</source>
        <translation>Bewegen Sie einen MIDI-Controller für %1.</translation>
    </message>
    <message>
        <source>Controller %1 turns %2.</source>
        <translation>Controller %1 steuert %2.</translation>
    </message>
    <message>
        <source>The letters on the keys play too, from here, from a knob or from the graph.</source>
        <translation>Auch die Buchstaben auf den Tasten spielen: von hier, von einem Regler oder vom Graphen aus.</translation>
    </message>
    <message>
        <source>Tones</source>
        <translation>Töne</translation>
    </message>
    <message>
        <source>These knobs only try the patch out, and are not saved. To keep a setting, select a track and turn it in that track&apos;s chain.</source>
        <translation>Diese Regler probieren den Patch nur aus und werden nicht gespeichert. Um eine Einstellung zu behalten, wählen Sie eine Spur und drehen Sie in deren Kette.</translation>
    </message>
</context>
<context>
    <name>talea::ui::LevelMeter</name>
    <message>
        <source>Output level</source>
        <translation>Ausgangspegel</translation>
    </message>
    <message>
        <source>Output level, from −60 to 0 dB</source>
        <translation>Ausgangspegel, von −60 bis 0 dB</translation>
    </message>
</context>
<context>
    <name>talea::ui::LibraryViewer</name>
    <message>
        <source>Copy into the Project</source>
        <translation>Ins Projekt kopieren</translation>
    </message>
    <message>
        <source>This is built in. A copy in the project takes its place.</source>
        <translation>Dies ist eingebaut. Eine Kopie im Projekt tritt an seine Stelle.</translation>
    </message>
</context>
<context>
    <name>talea::ui::LiveAttributes</name>
    <message>
        <source>MIDI Learn</source>
        <translation>MIDI-Learn</translation>
    </message>
    <message>
        <source>Forget Controller</source>
        <translation>Controller vergessen</translation>
    </message>
</context>
<context>
    <name>talea::ui::LoudnessView</name>
    <message>
        <source>Loudness</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>The loudness since playing started, that of the last three seconds, and the true peak. Click to measure anew.</source>
        <translation>Die Lautheit seit dem Start, die der letzten drei Sekunden und der True Peak. Ein Klick misst von vorn.</translation>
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
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Audio and MIDI…</source>
        <translation>Audio und MIDI…</translation>
    </message>
    <message>
        <source>Piece Settings…</source>
        <translation>Stückeinstellungen…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Wiedergabe</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Open Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Clear the List</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>Open Example</source>
        <translation>Beispiel öffnen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Collect Sound Files</source>
        <translation>Audiodateien sammeln</translation>
    </message>
    <message>
        <source>Find Missing Sound Files…</source>
        <translation>Fehlende Audiodateien suchen…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Rückgängig %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Wiederholen %1</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Find…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation>Ersetzen…</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>Weitersuchen</translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation>Rückwärts suchen</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Vervollständigen</translation>
    </message>
    <message>
        <source>Go to Definition</source>
        <translation>Zur Definition</translation>
    </message>
    <message>
        <source>Comment or Uncomment</source>
        <translation>Aus- oder einkommentieren</translation>
    </message>
    <message>
        <source>Next Problem</source>
        <translation>Nächstes Problem</translation>
    </message>
    <message>
        <source>Commands…</source>
        <translation>Befehle…</translation>
    </message>
    <message>
        <source>Go to the Project Tree</source>
        <translation>Zum Projektbaum</translation>
    </message>
    <message>
        <source>Go to the Editor</source>
        <translation>Zum Editor</translation>
    </message>
    <message>
        <source>Show the Project Tree</source>
        <translation>Projektbaum anzeigen</translation>
    </message>
    <message>
        <source>Show the Lower Panes</source>
        <translation>Untere Bereiche anzeigen</translation>
    </message>
    <message>
        <source>Show the Inspector</source>
        <translation>Inspektor anzeigen</translation>
    </message>
    <message>
        <source>Reset the Layout</source>
        <translation>Layout zurücksetzen</translation>
    </message>
    <message>
        <source>Editors</source>
        <translation>Editoren</translation>
    </message>
    <message>
        <source>Next Editor</source>
        <translation>Nächster Editor</translation>
    </message>
    <message>
        <source>Previous Editor</source>
        <translation>Voriger Editor</translation>
    </message>
    <message>
        <source>Move to Other Side</source>
        <translation>Auf die andere Seite</translation>
    </message>
    <message>
        <source>Close Editor</source>
        <translation>Editor schließen</translation>
    </message>
    <message>
        <source>Timeline View</source>
        <translation>Zeitleistenansicht</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Design</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>The language will change when Talea is next started.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Talea.</translation>
    </message>
    <message>
        <source>Help on This Editor</source>
        <translation>Hilfe zu diesem Editor</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Tutorial</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Start Page</source>
        <translation>Startseite</translation>
    </message>
    <message>
        <source>About Talea</source>
        <translation>Über Talea</translation>
    </message>
    <message>
        <source>Talea %1

A workstation for composers who work with rules, curves and patterns.</source>
        <translation>Talea %1

Eine Workstation zum Komponieren mit Regeln, Kurven und Patterns.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add an asset to the project</source>
        <translation>Dem Projekt ein Element hinzufügen</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>The project is empty. Add an asset, or drop files here.</source>
        <translation>Das Projekt ist leer. Fügen Sie ein Element hinzu oder legen Sie Dateien hier ab.</translation>
    </message>
    <message>
        <source>Panes</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>Mixer</source>
        <translation>Mixer</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>Klaviatur</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
    <message>
        <source>Go to the Inspector</source>
        <translation>Zum Inspektor</translation>
    </message>
    <message>
        <source>Go to the Next Control</source>
        <translation>Zum nächsten Bedienelement</translation>
    </message>
    <message>
        <source>Go to the Previous Control</source>
        <translation>Zum vorigen Bedienelement</translation>
    </message>
    <message>
        <source>Score</source>
        <comment>the engraved music</comment>
        <translation>Partitur</translation>
    </message>
</context>
<context>
    <name>talea::ui::MixSession</name>
    <message>
        <source>Automate Bypass</source>
        <translation>Bypass automatisieren</translation>
    </message>
    <message>
        <source>Automate</source>
        <translation>Automation</translation>
    </message>
    <message>
        <source>Forget Controller %1</source>
        <translation>Controller %1 vergessen</translation>
    </message>
    <message>
        <source>Stop Learning</source>
        <translation>Lernen beenden</translation>
    </message>
    <message>
        <source>MIDI Learn for Bypass</source>
        <translation>MIDI lernen für Bypass</translation>
    </message>
    <message>
        <source>MIDI Learn</source>
        <translation>MIDI-Learn</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Type a Value</source>
        <translation>Wert eingeben</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Write Automation</source>
        <translation>Automation schreiben</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>While the piece plays, record each knob and fader that is moved into its lane</source>
        <translation>Während das Stück spielt, jeden bewegten Regler und Fader in seine Lane aufnehmen</translation>
    </message>
    <message>
        <source>Send to %1, before the fader. Right-click for more.</source>
        <translation>Send zu %1, vor dem Fader. Rechtsklick für mehr.</translation>
    </message>
    <message>
        <source>Send to %1, after the fader. Right-click for more.</source>
        <translation>Send zu %1, nach dem Fader. Rechtsklick für mehr.</translation>
    </message>
    <message>
        <source>Add Insert</source>
        <translation>Insert hinzufügen</translation>
    </message>
    <message>
        <source>Choose Bus</source>
        <translation>Bus wählen</translation>
    </message>
    <message>
        <source>Add Send</source>
        <translation>Send hinzufügen</translation>
    </message>
    <message>
        <source>Add Bus</source>
        <translation>Bus hinzufügen</translation>
    </message>
    <message>
        <source>Bypass</source>
        <translation>Bypass</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>An arrangement holds at most %1 buses.</source>
        <translation>Ein Arrangement fasst höchstens %1 Busse.</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Rename Track</source>
        <translation>Spur umbenennen</translation>
    </message>
    <message>
        <source>Rename Bus</source>
        <translation>Bus umbenennen</translation>
    </message>
    <message>
        <source>%1 was the key of an effect on %2, which now follows its own sound.</source>
        <translation>%1 steuerte einen Effekt auf %2, der nun seinem eigenen Klang folgt.</translation>
    </message>
    <message>
        <source>Delete Track</source>
        <translation>Spur löschen</translation>
    </message>
    <message>
        <source>Delete Bus</source>
        <translation>Bus löschen</translation>
    </message>
    <message>
        <source>Move Insert</source>
        <translation>Insert verschieben</translation>
    </message>
    <message>
        <source>Remove Insert</source>
        <translation>Insert entfernen</translation>
    </message>
    <message>
        <source>Paste %1</source>
        <translation>%1 einfügen</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Presets</translation>
    </message>
    <message>
        <source>Open the Patch</source>
        <translation>Patch öffnen</translation>
    </message>
    <message>
        <source>New Group Bus</source>
        <translation>Neuer Gruppenbus</translation>
    </message>
    <message>
        <source>New Bus With</source>
        <translation>Neuer Bus mit</translation>
    </message>
    <message>
        <source>Before the Fader</source>
        <translation>Vor dem Fader</translation>
    </message>
    <message>
        <source>Move Send</source>
        <translation>Send versetzen</translation>
    </message>
    <message>
        <source>Remove Send</source>
        <translation>Send entfernen</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Pan</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Send</translation>
    </message>
    <message>
        <source>bypass</source>
        <translation>Bypass</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>%1 L</source>
        <translation>%1 L</translation>
    </message>
    <message>
        <source>%1 R</source>
        <translation>%1 R</translation>
    </message>
    <message>
        <source>on</source>
        <translation>auf</translation>
    </message>
    <message>
        <source>bypassed</source>
        <translation>umgangen</translation>
    </message>
    <message>
        <source>That value follows its lane. To record over it, turn Write on and play.</source>
        <translation>Dieser Wert folgt seiner Lane. Um darüber aufzunehmen, schalten Sie Schreiben ein und spielen Sie ab.</translation>
    </message>
    <message>
        <source>Record Automation</source>
        <translation>Automation aufnehmen</translation>
    </message>
    <message>
        <source>Change %1 of %2</source>
        <translation>%1 von %2 ändern</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>%1 zurücksetzen</translation>
    </message>
    <message>
        <source>Add Automation</source>
        <translation>Automation hinzufügen</translation>
    </message>
    <message>
        <source>Move a MIDI controller for %1.</source>
        <translation>Bewegen Sie einen MIDI-Controller für %1.</translation>
    </message>
    <message>
        <source>Forget Controller</source>
        <translation>Controller vergessen</translation>
    </message>
    <message>
        <source>Duck Under a Kick</source>
        <translation>Unter der Kick wegducken</translation>
    </message>
    <message>
        <source>Punchy Drums</source>
        <translation>Druckvolle Drums</translation>
    </message>
    <message>
        <source>Glue for a Bus</source>
        <translation>Kitt für einen Bus</translation>
    </message>
    <message>
        <source>Dark Echoes Alone</source>
        <translation>Nur dunkle Echos</translation>
    </message>
    <message>
        <source>Make Room for the Bass</source>
        <translation>Platz für den Bass</translation>
    </message>
    <message>
        <source>This patch has no knob for: %1.</source>
        <translation>Dieser Patch hat keinen Regler für: %1.</translation>
    </message>
    <message>
        <source>Load Preset</source>
        <translation>Preset laden</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>Preset speichern</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>The Patch&apos;s Own Values</source>
        <translation>Die eigenen Werte des Patches</translation>
    </message>
    <message>
        <source>Delete Preset</source>
        <translation>Preset löschen</translation>
    </message>
    <message>
        <source>Save Preset…</source>
        <translation>Preset speichern…</translation>
    </message>
</context>
<context>
    <name>talea::ui::Mixer</name>
    <message>
        <source>The mixer has a strip for each track. Choose Add › Arrangement to make tracks.</source>
        <translation>Der Mixer hat einen Kanalzug pro Spur. Spuren legen Sie mit Hinzufügen › Arrangement an.</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Add a bus</source>
        <translation>Einen Bus hinzufügen</translation>
    </message>
</context>
<context>
    <name>talea::ui::MixerStrip</name>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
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
        <translation>Effekt</translation>
    </message>
    <message>
        <source>Drag to change, finely with Shift. Double-click to reset.</source>
        <translation>Ziehen ändert den Wert, mit Umschalt fein. Doppelklick setzt zurück.</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>Geht an</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Drag, finely with Shift, or click the value to type. Double-click for 0 dB.
The figure on top is the highest peak: click it to clear it.</source>
        <translation>Ziehen, fein mit Umschalt, oder zum Eingeben auf den Wert klicken. Doppelklick für 0 dB.
Die Zahl oben ist die höchste Spitze: Ein Klick löscht sie.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Send</translation>
    </message>
    <message>
        <source>Its sound goes to %1</source>
        <translation>Der Klang geht an %1</translation>
    </message>
    <message>
        <source>Show in the Inspector</source>
        <translation>Im Inspektor zeigen</translation>
    </message>
    <message>
        <source>Automate</source>
        <translation>Automation</translation>
    </message>
    <message>
        <source>Delete Track</source>
        <translation>Spur löschen</translation>
    </message>
    <message>
        <source>Delete Bus</source>
        <translation>Bus löschen</translation>
    </message>
</context>
<context>
    <name>talea::ui::NoteRoll</name>
    <message>
        <source>Double-click to add a note, or press Record and play.</source>
        <translation>Per Doppelklick eine Note setzen oder „Aufnehmen“ drücken und spielen.</translation>
    </message>
    <message>
        <source>vel.</source>
        <translation>Vel.</translation>
    </message>
    <message>
        <source>Add Note</source>
        <translation>Note hinzufügen</translation>
    </message>
    <message>
        <source>Change Velocity</source>
        <translation>Velocity ändern</translation>
    </message>
    <message>
        <source>Resize Notes</source>
        <translation>Notenlänge ändern</translation>
    </message>
    <message>
        <source>Move Notes</source>
        <translation>Noten verschieben</translation>
    </message>
    <message>
        <source>Delete Notes</source>
        <translation>Noten löschen</translation>
    </message>
    <message>
        <source>Bend Note</source>
        <translation>Note beugen</translation>
    </message>
    <message>
        <source>Straighten Note</source>
        <translation>Note begradigen</translation>
    </message>
</context>
<context>
    <name>talea::ui::OscControl</name>
    <message>
        <source>Take messages from this computer</source>
        <translation>Nachrichten dieses Rechners annehmen</translation>
    </message>
    <message>
        <source>Open Sound Control</source>
        <translation>Open Sound Control</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation>UDP-Port</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Listening on 127.0.0.1, port %1</source>
        <translation>Empfang auf 127.0.0.1, Port %1</translation>
    </message>
    <message>
        <source>Last message: %1</source>
        <translation>Letzte Nachricht: %1</translation>
    </message>
    <message>
        <source>Not understood: %1</source>
        <translation>Nicht verstanden: %1</translation>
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
        <translation>Diesen Patch spielen</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>Copy into the Project</source>
        <translation>Ins Projekt kopieren</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instrumente</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Schlagzeug</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Effekte</translation>
    </message>
    <message>
        <source>%1 (built in)</source>
        <translation>%1 (eingebaut)</translation>
    </message>
    <message>
        <source>Write a patch above, or open one from the Library, and its graph shows here.</source>
        <translation>Schreiben Sie oben einen Patch oder öffnen Sie einen aus der Bibliothek; sein Graph erscheint dann hier.</translation>
    </message>
    <message>
        <source>This patch has %1 boxes, and no more than %2 are drawn.</source>
        <translation>Dieser Patch hat %1 Bausteine; gezeichnet werden höchstens %2.</translation>
    </message>
    <message>
        <source>Scope: %1</source>
        <translation>Oszilloskop: %1</translation>
    </message>
    <message>
        <source>Scope: out</source>
        <translation>Oszilloskop: Ausgang</translation>
    </message>
    <message>
        <source>The knobs can be written into the source once its errors are mended.</source>
        <translation>Die Regler lassen sich in die Quelle schreiben, sobald deren Fehler behoben sind.</translation>
    </message>
    <message>
        <source>%1 starts from no plain number, so its value is heard but not written.</source>
        <translation>%1 geht von keiner einfachen Zahl aus; der Wert ist daher zu hören, wird aber nicht geschrieben.</translation>
    </message>
    <message>
        <source>Turn a Knob</source>
        <translation>Regler drehen</translation>
    </message>
    <message>
        <source>Go to the Graph</source>
        <translation>Zum Graphen</translation>
    </message>
</context>
<context>
    <name>talea::ui::PatchPanel</name>
    <message>
        <source>Drag to turn, double-click to type, right-click for more.</source>
        <translation>Ziehen dreht, Doppelklick zum Eingeben, Rechtsklick für mehr.</translation>
    </message>
    <message>
        <source>Fold or Unfold</source>
        <translation>Ein- oder ausklappen</translation>
    </message>
    <message>
        <source>Drag to reorder, or press Ctrl+Up or Ctrl+Down</source>
        <translation>Zum Umordnen ziehen, oder Strg+Auf oder Strg+Ab drücken</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Oszilloskop</translation>
    </message>
    <message>
        <source>On, or Bypassed</source>
        <translation>An oder umgangen</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>This patch has no knobs.</source>
        <translation>Dieser Patch hat keine Regler.</translation>
    </message>
    <message>
        <source>Its own sound</source>
        <translation>Der eigene Klang</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Steuersignal</translation>
    </message>
    <message>
        <source>Choose Key</source>
        <translation>Steuersignal wählen</translation>
    </message>
    <message>
        <source>The track or bus that steers it, from before that one&apos;s fader</source>
        <translation>Die Spur oder der Bus, der es steuert, vor dessen Fader abgegriffen</translation>
    </message>
    <message>
        <source>Remove Those Settings</source>
        <translation>Diese Einstellungen entfernen</translation>
    </message>
    <message>
        <source>Remove Settings</source>
        <translation>Einstellungen entfernen</translation>
    </message>
    <message>
        <source>This patch has no knob for: %1.</source>
        <translation>Dieser Patch hat keinen Regler für: %1.</translation>
    </message>
    <message>
        <source>Change Program</source>
        <translation>Programm ändern</translation>
    </message>
</context>
<context>
    <name>talea::ui::PatternEditor</name>
    <message>
        <source>Expression</source>
        <translation>Ausdruck</translation>
    </message>
    <message>
        <source>Type any track to see it as a grid: intro |+ 4 |* verse</source>
        <translation>Eine Spur eingeben, um sie als Raster zu sehen: intro |+ 4 |* verse</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>Neue Zeile</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>Swing</translation>
    </message>
    <message>
        <source>The first step&apos;s share of each pair: 50% is straight, 67% a triplet feel</source>
        <translation>Anteil des ersten Schritts an jedem Paar: 50 % ist gerade, 67 % triolisch</translation>
    </message>
    <message>
        <source>Swing step</source>
        <translation>Swing-Schritt</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>Lane</translation>
    </message>
    <message>
        <source>What the lane below the grid shows and edits (L)</source>
        <translation>Was die Lane unter dem Raster zeigt und bearbeitet (L)</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Velocity</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Chance</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>Change Swing</source>
        <translation>Swing ändern</translation>
    </message>
    <message>
        <source>Next Lane</source>
        <translation>Nächste Lane</translation>
    </message>
    <message>
        <source>Show the Running Loop</source>
        <translation>Laufenden Loop zeigen</translation>
    </message>
    <message>
        <source>Repeat the Pattern</source>
        <translation>Pattern wiederholen</translation>
    </message>
    <message>
        <source>Keep as New Pattern</source>
        <translation>Als neues Pattern</translation>
    </message>
    <message>
        <source>Replace This Pattern</source>
        <translation>Dieses Pattern ersetzen</translation>
    </message>
    <message>
        <source>Replace Pattern</source>
        <translation>Pattern ersetzen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>This is the running loop.</source>
        <translation>Dies ist der laufende Loop.</translation>
    </message>
    <message>
        <source>This is the expression below.</source>
        <translation>Dies ist der Ausdruck unten.</translation>
    </message>
    <message>
        <source>This is not a track, so it has no grid.</source>
        <translation>Dies ist keine Spur und hat daher kein Raster.</translation>
    </message>
    <message>
        <source>This loop has stopped.</source>
        <translation>Dieser Loop wurde gestoppt.</translation>
    </message>
    <message>
        <source>A grid holds at most %1 rows.</source>
        <translation>Ein Raster fasst höchstens %1 Zeilen.</translation>
    </message>
    <message>
        <source>Find Sound File</source>
        <translation>Audiodatei suchen</translation>
    </message>
    <message>
        <source>Locate File</source>
        <translation>Datei zuordnen</translation>
    </message>
    <message>
        <source>Change Instrument</source>
        <translation>Instrument ändern</translation>
    </message>
    <message>
        <source>Record Hits</source>
        <translation>Anschläge aufnehmen</translation>
    </message>
</context>
<context>
    <name>talea::ui::PianoKeyboard</name>
    <message>
        <source>Piano keyboard</source>
        <translation>Klaviatur</translation>
    </message>
</context>
<context>
    <name>talea::ui::PianoRoll</name>
    <message>
        <source>Piano roll</source>
        <translation>Pianorolle</translation>
    </message>
    <message>
        <source>%1, voice %2, velocity %3</source>
        <translation>%1, Stimme %2, Velocity %3</translation>
    </message>
</context>
<context>
    <name>talea::ui::PieceDialog</name>
    <message>
        <source>Piece Settings</source>
        <translation>Stückeinstellungen</translation>
    </message>
    <message>
        <source>None: a steady tempo</source>
        <translation>Keine: festes Tempo</translation>
    </message>
    <message>
        <source>Equal temperament</source>
        <translation>Gleichstufig</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Composer</source>
        <translation>Komponist</translation>
    </message>
    <message>
        <source>Tempo curve</source>
        <translation>Tempokurve</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Stimmung</translation>
    </message>
    <message>
        <source>Voices</source>
        <translation>Stimmen</translation>
    </message>
    <message>
        <source>Output of voice %1</source>
        <translation>Ausgabe von Stimme %1</translation>
    </message>
    <message>
        <source>Its instrument</source>
        <translation>Eigenes Instrument</translation>
    </message>
    <message>
        <source>The piece&apos;s tuning</source>
        <translation>Stimmung des Stücks</translation>
    </message>
    <message>
        <source>Tuning of voice %1</source>
        <translation>Stimmung von Stimme %1</translation>
    </message>
    <message>
        <source>Voice %1</source>
        <translation>Stimme %1</translation>
    </message>
    <message>
        <source>Change Piece Settings</source>
        <translation>Stückeinstellungen ändern</translation>
    </message>
    <message>
        <source>Sound font</source>
        <translation>Soundfont</translation>
    </message>
</context>
<context>
    <name>talea::ui::PlayActions</name>
    <message>
        <source>Play or Stop</source>
        <translation>Abspielen oder stoppen</translation>
    </message>
    <message>
        <source>Play the Whole Piece</source>
        <translation>Ganzes Stück abspielen</translation>
    </message>
    <message>
        <source>Run This Editor</source>
        <translation>Diesen Editor ausführen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Silence Everything</source>
        <translation>Alle Töne aus</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Go to the Start</source>
        <translation>Zum Anfang</translation>
    </message>
    <message>
        <source>Back a Bar</source>
        <translation>Einen Takt zurück</translation>
    </message>
    <message>
        <source>Forward a Bar</source>
        <translation>Einen Takt vor</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Loop</translation>
    </message>
    <message>
        <source>Metronome</source>
        <translation>Metronom</translation>
    </message>
    <message>
        <source>New Seed</source>
        <translation>Neuer Seed</translation>
    </message>
    <message>
        <source>Freeze the Timeline into Notes</source>
        <translation>Zeitleiste als Noten einfrieren</translation>
    </message>
    <message>
        <source>Nothing was recorded. Play on the Keyboard pane, or on a MIDI input.</source>
        <translation>Es wurde nichts aufgenommen. Spielen Sie im Bereich „Klaviatur“ oder über einen MIDI-Eingang.</translation>
    </message>
</context>
<context>
    <name>talea::ui::PresetChooser</name>
    <message>
        <source>%1 (kit)</source>
        <translation>%1 (Schlagzeug)</translation>
    </message>
    <message>
        <source>%1 (bank %2)</source>
        <translation>%1 (Bank %2)</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Program %1, bank %2</source>
        <translation>Programm %1, Bank %2</translation>
    </message>
    <message>
        <source>Program %1</source>
        <translation>Programm %1</translation>
    </message>
</context>
<context>
    <name>talea::ui::ProblemsPane</name>
    <message>
        <source>No problems. Errors and warnings appear here as you work.</source>
        <translation>Keine Probleme. Fehler und Warnungen erscheinen hier während der Arbeit.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>There are no problems.</source>
        <translation>Es gibt keine Probleme.</translation>
    </message>
</context>
<context>
    <name>talea::ui::ProjectFiles</name>
    <message>
        <source>Talea projects</source>
        <translation>Talea-Projekte</translation>
    </message>
    <message>
        <source>Autosave is failing, so save your work yourself. %1</source>
        <translation>Das automatische Speichern schlägt fehl; speichern Sie Ihre Arbeit selbst. %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>This project is open in another window too. Saving in one replaces what the other saved.</source>
        <translation>Dieses Projekt ist auch in einem anderen Fenster geöffnet. Speichern im einen ersetzt, was das andere gespeichert hat.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>The example cannot be opened.</source>
        <translation>Das Beispiel lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>Die Datei lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>All that Talea opens</source>
        <translation>Alles, was Talea öffnet</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>All that Talea imports</source>
        <translation>Alles, was Talea importiert</translation>
    </message>
    <message>
        <source>Not everything could be imported.</source>
        <translation>Nicht alles ließ sich importieren.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>The file has changed on disk since this window read it.</source>
        <translation>Die Datei wurde auf dem Datenträger geändert, seit dieses Fenster sie gelesen hat.</translation>
    </message>
    <message>
        <source>Replace It</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>A project of this name exists. Replace it?</source>
        <translation>Ein Projekt dieses Namens existiert bereits. Ersetzen?</translation>
    </message>
    <message>
        <source>Some sound files lie outside the project&apos;s folder, and would be left behind if it moved.</source>
        <translation>Einige Audiodateien liegen außerhalb des Projektordners und blieben beim Verschieben zurück.</translation>
    </message>
    <message>
        <source>Collect Them</source>
        <translation>Sammeln</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open.</source>
        <translation>Das Projekt wurde nicht gespeichert. Ihre Arbeit ist noch geöffnet.</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>The project&apos;s file has been moved or deleted.</source>
        <translation>Die Projektdatei wurde verschoben oder gelöscht.</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>Erneut speichern</translation>
    </message>
    <message>
        <source>The project&apos;s file has changed on disk.</source>
        <translation>Die Projektdatei wurde auf dem Datenträger geändert.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Keep This Version</source>
        <translation>Diese Version behalten</translation>
    </message>
    <message>
        <source>Talea did not close properly. It kept your unsaved work on “%1” from %2.</source>
        <translation>Talea wurde nicht ordnungsgemäß beendet. Ihre ungespeicherte Arbeit an „%1“ ist erhalten (Stand: %2).</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>The work cannot be recovered.</source>
        <translation>Die Arbeit lässt sich nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>Sound files are missing: %1</source>
        <translation>Audiodateien fehlen: %1</translation>
    </message>
    <message>
        <source>Search a Folder…</source>
        <translation>Ordner durchsuchen…</translation>
    </message>
    <message>
        <source>No sound file is missing.</source>
        <translation>Es fehlt keine Audiodatei.</translation>
    </message>
    <message>
        <source>Search for Sound Files</source>
        <translation>Nach Audiodateien suchen</translation>
    </message>
    <message>
        <source>Searching for the sound files…</source>
        <translation>Audiodateien werden gesucht…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Find Sound Files</source>
        <translation>Audiodateien suchen</translation>
    </message>
    <message>
        <source>Sound files found: %1</source>
        <translation>Gefundene Audiodateien: %1</translation>
    </message>
    <message>
        <source>Copying the sound files…</source>
        <translation>Audiodateien werden kopiert…</translation>
    </message>
    <message>
        <source>Collect Sound Files</source>
        <translation>Audiodateien sammeln</translation>
    </message>
    <message>
        <source>Every sound file is in the project&apos;s folder already.</source>
        <translation>Alle Audiodateien liegen bereits im Projektordner.</translation>
    </message>
    <message>
        <source>Sound files copied into the project&apos;s folder: %1</source>
        <translation>In den Projektordner kopierte Audiodateien: %1</translation>
    </message>
    <message>
        <source>The sound files were not collected.</source>
        <translation>Die Audiodateien wurden nicht gesammelt.</translation>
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
        <translation>Hin&amp;zufügen</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Audition Asset</source>
        <translation>Element vorhören</translation>
    </message>
    <message>
        <source>Rename Asset</source>
        <translation>Element umbenennen</translation>
    </message>
    <message>
        <source>Duplicate Asset</source>
        <translation>Element duplizieren</translation>
    </message>
    <message>
        <source>Delete Asset</source>
        <translation>Element löschen</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>Take %1</translation>
    </message>
    <message>
        <source>The settings of the piece</source>
        <translation>Die Einstellungen des Stücks</translation>
    </message>
    <message>
        <source>“%1” is in use:</source>
        <translation>„%1“ wird verwendet:</translation>
    </message>
    <message>
        <source>Delete Anyway</source>
        <translation>Trotzdem löschen</translation>
    </message>
</context>
<context>
    <name>talea::ui::RecordingEditor</name>
    <message>
        <source>No key was played in this recording.</source>
        <translation>In dieser Aufnahme wurde keine Taste gespielt.</translation>
    </message>
    <message>
        <source>Score to replay to</source>
        <translation>Partitur für die Wiedergabe</translation>
    </message>
    <message>
        <source>The score whose handlers answer these keys</source>
        <translation>Die Partitur, deren Handler auf diese Tasten antworten</translation>
    </message>
    <message>
        <source>What the keys play when no handler takes them</source>
        <translation>Was die Tasten spielen, wenn kein Handler sie annimmt</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>to</source>
        <translation>mit</translation>
    </message>
    <message>
        <source>on</source>
        <translation>auf</translation>
    </message>
    <message>
        <source>Choose Score</source>
        <translation>Partitur wählen</translation>
    </message>
    <message>
        <source>Choose Instrument</source>
        <translation>Instrument wählen</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Controller</translation>
    </message>
    <message>
        <source>These are the keys as they were played. Change the score, and the timeline shows its new answer.</source>
        <translation>Dies sind die Tasten, wie sie gespielt wurden. Ändern Sie die Partitur, zeigt die Zeitleiste ihre neue Antwort.</translation>
    </message>
    <message>
        <source>No score</source>
        <translation>Keine Partitur</translation>
    </message>
</context>
<context>
    <name>talea::ui::ReductionMeter</name>
    <message>
        <source>Gain reduction</source>
        <translation>Pegelabsenkung</translation>
    </message>
    <message>
        <source>By how much it turns the sound down</source>
        <translation>Um wie viel es den Klang absenkt</translation>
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
        <translation>Hall</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Echo</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> Schläge</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Abspielrate</translation>
    </message>
    <message>
        <source>Attack</source>
        <translation>Attack</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Release</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>1/4 triplets</source>
        <translation>1/4-Triolen</translation>
    </message>
    <message>
        <source>1/8 triplets</source>
        <translation>1/8-Triolen</translation>
    </message>
    <message>
        <source>1/16 triplets</source>
        <translation>1/16-Triolen</translation>
    </message>
    <message>
        <source>5 to a beat</source>
        <translation>5 pro Schlag</translation>
    </message>
    <message>
        <source>7 to a beat</source>
        <translation>7 pro Schlag</translation>
    </message>
    <message>
        <source>5 to 4 beats</source>
        <translation>5 auf 4 Schläge</translation>
    </message>
    <message>
        <source>7 to 4 beats</source>
        <translation>7 auf 4 Schläge</translation>
    </message>
    <message>
        <source> semitones</source>
        <translation> Halbtöne</translation>
    </message>
    <message>
        <source>Find the File…</source>
        <translation>Datei suchen…</translation>
    </message>
    <message>
        <source> steps</source>
        <translation> Schritte</translation>
    </message>
    <message>
        <source>Cycle when short</source>
        <translation>Wiederholen, wenn kürzer</translation>
    </message>
    <message>
        <source>Selected hits</source>
        <translation>Ausgewählte Anschläge</translation>
    </message>
    <message>
        <source>Change Steps</source>
        <translation>Schritte ändern</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Velocity</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Chance</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>A row that is shorter than the longest starts again. Otherwise it rests.</source>
        <translation>Eine Zeile, die kürzer als die längste ist, beginnt von vorn. Sonst pausiert sie.</translation>
    </message>
    <message>
        <source>Change Instrument</source>
        <translation>Instrument ändern</translation>
    </message>
    <message>
        <source>Change Row Length</source>
        <translation>Zeilenlänge ändern</translation>
    </message>
    <message>
        <source>Change Step Length</source>
        <translation>Schrittlänge ändern</translation>
    </message>
    <message>
        <source>Cycle Row</source>
        <translation>Zeile wiederholen</translation>
    </message>
    <message>
        <source>Change Level</source>
        <translation>Pegel ändern</translation>
    </message>
    <message>
        <source>Change Pan</source>
        <translation>Pan ändern</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Effekte</translation>
    </message>
    <message>
        <source>Add Effect</source>
        <translation>Effekt hinzufügen</translation>
    </message>
    <message>
        <source>Remove Effect</source>
        <translation>Effekt entfernen</translation>
    </message>
    <message>
        <source>Change Effect</source>
        <translation>Effekt ändern</translation>
    </message>
    <message>
        <source>%1 beats</source>
        <translation>%1 Schläge</translation>
    </message>
    <message>
        <source>MIDI key</source>
        <translation>MIDI-Taste</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Change MIDI Key</source>
        <translation>MIDI-Taste ändern</translation>
    </message>
</context>
<context>
    <name>talea::ui::RowInstruments</name>
    <message>
        <source>There is no instrument named &apos;%1&apos;.</source>
        <translation>Es gibt kein Instrument namens „%1“.</translation>
    </message>
</context>
<context>
    <name>talea::ui::ScopeView</name>
    <message>
        <source>Scope and spectrum</source>
        <translation>Oszilloskop und Spektrum</translation>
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
        <translation>Diese Definition abspielen</translation>
    </message>
    <message>
        <source>Definitions</source>
        <translation>Definitionen</translation>
    </message>
</context>
<context>
    <name>talea::ui::ScorePane</name>
    <message>
        <source>Zoom Score Out</source>
        <translation>Partitur verkleinern</translation>
    </message>
    <message>
        <source>Zoom Score In</source>
        <translation>Partitur vergrößern</translation>
    </message>
    <message>
        <source>Fit Score</source>
        <translation>Partitur einpassen</translation>
    </message>
    <message>
        <source>Pages are engraved by LilyPond, which is free. Install the package “lilypond”, or get it from lilypond.org, and open this pane again.</source>
        <translation>Die Seiten setzt das freie Programm LilyPond. Installieren Sie das Paket „lilypond“, oder holen Sie es von lilypond.org, und öffnen Sie diesen Bereich erneut.</translation>
    </message>
    <message>
        <source>This plays no notes yet.</source>
        <translation>Dies spielt noch keine Noten.</translation>
    </message>
    <message>
        <source>Engraving…</source>
        <translation>Notensatz läuft…</translation>
    </message>
</context>
<context>
    <name>talea::ui::ScoreView</name>
    <message>
        <source>Engraved score</source>
        <translation>Gesetzte Partitur</translation>
    </message>
</context>
<context>
    <name>talea::ui::ShapeBoard</name>
    <message>
        <source>%1 (from %2)</source>
        <translation>%1 (aus %2)</translation>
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
        <translation>%1 s, %2 %</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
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
        <translation>Phase (Perioden)</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Time (seconds)</source>
        <translation>Zeit (Sekunden)</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>%1, %2  (%3)</source>
        <translation>%1, %2  (%3)</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Punkt hinzufügen</translation>
    </message>
    <message>
        <source>Move Points</source>
        <translation>Punkte verschieben</translation>
    </message>
    <message>
        <source>Delete Points</source>
        <translation>Punkte löschen</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Krümmung</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>Click to add a point, or draw with the pencil.</source>
        <translation>Per Klick einen Punkt setzen oder mit dem Stift zeichnen.</translation>
    </message>
    <message>
        <source>does not stretch</source>
        <translation>nicht dehnbar</translation>
    </message>
    <message>
        <source>sustain</source>
        <translation>Sustain</translation>
    </message>
</context>
<context>
    <name>talea::ui::ShapeEditor</name>
    <message>
        <source>Hold a Note</source>
        <translation>Note halten</translation>
    </message>
    <message>
        <source>Key of the held note</source>
        <translation>Taste der gehaltenen Note</translation>
    </message>
    <message>
        <source>Points Tool</source>
        <translation>Punktwerkzeug</translation>
    </message>
    <message>
        <source>Pencil Tool</source>
        <translation>Stiftwerkzeug</translation>
    </message>
    <message>
        <source>Line Tool</source>
        <translation>Linienwerkzeug</translation>
    </message>
    <message>
        <source>Snap to the Grid</source>
        <translation>Am Raster einrasten</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Umformen</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Rückwärts</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spiegeln</translation>
    </message>
    <message>
        <source>Mirror and Invert</source>
        <translation>Spiegeln und umkehren</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Normalisieren</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Glätten</translation>
    </message>
    <message>
        <source>Remove DC</source>
        <translation>DC entfernen</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Start From</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Shape File</source>
        <translation>Formdatei</translation>
    </message>
    <message>
        <source>Open a Shape or a Single Cycle…</source>
        <translation>Form oder Einzelperiode öffnen…</translation>
    </message>
    <message>
        <source>Save the Shape or a Single Cycle…</source>
        <translation>Form oder Einzelperiode speichern…</translation>
    </message>
    <message>
        <source>The active shape</source>
        <translation>Die aktive Form</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Show up to four shapes, drawn or generated</source>
        <translation>Bis zu vier gezeichnete oder erzeugte Formen zeigen</translation>
    </message>
    <message>
        <source>Tile</source>
        <translation>Kacheln</translation>
    </message>
    <message>
        <source>Next Shape</source>
        <translation>Nächste Form</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Einfrieren</translation>
    </message>
    <message>
        <source>Make a Patch</source>
        <translation>Patch erstellen</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>The clipboard holds no shape. Copy one, or some of its points, first.</source>
        <translation>Die Zwischenablage enthält keine Form. Kopieren Sie zuerst eine Form oder einige ihrer Punkte.</translation>
    </message>
    <message>
        <source>Sustain Here</source>
        <translation>Sustain hier</translation>
    </message>
    <message>
        <source>Rigid up to Here</source>
        <translation>Starr bis hier</translation>
    </message>
    <message>
        <source>Generated shape</source>
        <translation>Erzeugte Form</translation>
    </message>
    <message>
        <source>Occurrence</source>
        <translation>Vorkommen</translation>
    </message>
    <message>
        <source>A grammar makes this shape, so it follows the seed. Freeze it to edit a copy by hand.</source>
        <translation>Eine Grammatik erzeugt diese Form, daher folgt sie dem Seed. Frieren Sie sie ein, um eine Kopie von Hand zu bearbeiten.</translation>
    </message>
    <message>
        <source> of %1</source>
        <translation> von %1</translation>
    </message>
    <message>
        <source>Open a Shape or a Single Cycle</source>
        <translation>Form oder Einzelperiode öffnen</translation>
    </message>
    <message>
        <source>Shapes and sounds (*.wave *.env *.wav *.aif *.aiff *.flac *.ogg *.mp3);;All files (*)</source>
        <translation>Formen und Audio (*.wave *.env *.wav *.aif *.aiff *.flac *.ogg *.mp3);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open Shape</source>
        <translation>Form öffnen</translation>
    </message>
    <message>
        <source>Wave (*.wave)</source>
        <translation>Welle (*.wave)</translation>
    </message>
    <message>
        <source>Envelope (*.env)</source>
        <translation>Hüllkurve (*.env)</translation>
    </message>
    <message>
        <source>Single cycle of 2,048 samples (*.wav)</source>
        <translation>Einzelperiode mit 2048 Samples (*.wav)</translation>
    </message>
    <message>
        <source>Save the Shape or a Single Cycle</source>
        <translation>Form oder Einzelperiode speichern</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>talea::ui::ShapeInspector</name>
    <message>
        <source>Set Sustain</source>
        <translation>Sustain setzen</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 setzen</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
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
        <translation>Krümmung</translation>
    </message>
    <message>
        <source>That is</source>
        <translation>Entspricht</translation>
    </message>
    <message>
        <source>Sustain here</source>
        <translation>Sustain hier</translation>
    </message>
    <message>
        <source>The envelope waits at this point until the note ends</source>
        <translation>Die Hüllkurve wartet an diesem Punkt, bis die Note endet</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Welle</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Hüllkurve</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Set Mode</source>
        <translation>Modus setzen</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Rigid for</source>
        <translation>Starr für</translation>
    </message>
    <message>
        <source>This much of the start keeps its speed, however the envelope is stretched</source>
        <translation>So viel vom Anfang behält seine Geschwindigkeit, wie auch immer die Hüllkurve gedehnt wird</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Click to add a point, and double-click to delete it. Drag the dot on a segment to bend it. Drag around points to select them.</source>
        <translation>Ein Klick setzt einen Punkt, ein Doppelklick löscht ihn. Ziehen Sie den Griff eines Segments, um es zu krümmen. Ein Rahmen um Punkte wählt sie aus.</translation>
    </message>
    <message>
        <source>In a patch: %1</source>
        <translation>Im Patch: %1</translation>
    </message>
</context>
<context>
    <name>talea::ui::SnapChooser</name>
    <message>
        <source>Snap</source>
        <translation>Einrasten</translation>
    </message>
    <message>
        <source>The grid that edits snap to. Hold Alt while dragging to leave it.</source>
        <translation>Das Raster, an dem Änderungen einrasten. Alt beim Ziehen hebt es auf.</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Takt</translation>
    </message>
    <message>
        <source>1/%1 T</source>
        <translation>1/%1 T</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
</context>
<context>
    <name>talea::ui::SoundFileEditor</name>
    <message>
        <source>Listen</source>
        <translation>Anhören</translation>
    </message>
    <message>
        <source>Locate File…</source>
        <translation>Datei zuordnen…</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Sound file</source>
        <translation>Audiodatei</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>still</translation>
    </message>
    <message>
        <source>In a patch</source>
        <translation>Im Patch</translation>
    </message>
    <message>
        <source>Locate Sound File</source>
        <translation>Audiodatei zuordnen</translation>
    </message>
    <message>
        <source>Locate File</source>
        <translation>Datei zuordnen</translation>
    </message>
    <message>
        <source>This sound font is missing or damaged.</source>
        <translation>Dieser Soundfont fehlt oder ist beschädigt.</translation>
    </message>
    <message>
        <source>A sound font. Choose it as the instrument of a track, or use it for the whole project.</source>
        <translation>Ein Soundfont. Wählen Sie ihn als Instrument einer Spur, oder verwenden Sie ihn für das ganze Projekt.</translation>
    </message>
    <message>
        <source>Use for the Project</source>
        <translation>Für das Projekt verwenden</translation>
    </message>
    <message>
        <source>For General MIDI instruments and imported MIDI files</source>
        <translation>Für General-MIDI-Instrumente und importierte MIDI-Dateien</translation>
    </message>
    <message>
        <source>Choose Sound Font</source>
        <translation>Soundfont wählen</translation>
    </message>
    <message>
        <source>The project now plays on %1.</source>
        <translation>Das Projekt spielt jetzt auf %1.</translation>
    </message>
    <message>
        <source>Sound font</source>
        <translation>Soundfont</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>Programme</translation>
    </message>
</context>
<context>
    <name>talea::ui::SourcePane</name>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
</context>
<context>
    <name>talea::ui::StartPage</name>
    <message>
        <source>Add to the project</source>
        <translation>Zum Projekt hinzufügen</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Letzte Projekte</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>Saved projects appear here.</source>
        <translation>Gespeicherte Projekte erscheinen hier.</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Lernen</translation>
    </message>
    <message>
        <source>A First Piece</source>
        <translation>Ein erstes Stück</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
</context>
<context>
    <name>talea::ui::StepCommands</name>
    <message>
        <source>Rotate Steps</source>
        <translation>Schritte rotieren</translation>
    </message>
    <message>
        <source>Hit or Rest</source>
        <translation>Anschlag oder Pause</translation>
    </message>
    <message>
        <source>Soft Hit or Rest</source>
        <translation>Leiser Anschlag oder Pause</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Erase Steps</source>
        <translation>Schritte löschen</translation>
    </message>
    <message>
        <source>Raise the Lane&apos;s Value</source>
        <translation>Lane-Wert erhöhen</translation>
    </message>
    <message>
        <source>Lower the Lane&apos;s Value</source>
        <translation>Lane-Wert verringern</translation>
    </message>
    <message>
        <source>Cut Steps</source>
        <translation>Schritte ausschneiden</translation>
    </message>
    <message>
        <source>Copy Steps</source>
        <translation>Schritte kopieren</translation>
    </message>
    <message>
        <source>Paste Steps</source>
        <translation>Schritte einfügen</translation>
    </message>
    <message>
        <source>Select All Steps</source>
        <translation>Alle Schritte auswählen</translation>
    </message>
    <message>
        <source>Rotate Left</source>
        <translation>Nach links rotieren</translation>
    </message>
    <message>
        <source>Rotate Right</source>
        <translation>Nach rechts rotieren</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Rückwärts</translation>
    </message>
    <message>
        <source>Reverse Steps</source>
        <translation>Schritte rückwärts</translation>
    </message>
    <message>
        <source>Euclidean Fill…</source>
        <translation>Euklidisch füllen…</translation>
    </message>
    <message>
        <source>Euclid…</source>
        <translation>Euklid…</translation>
    </message>
    <message>
        <source>Double the Pattern</source>
        <translation>Pattern verdoppeln</translation>
    </message>
    <message>
        <source>A row of a grid holds at most %1 steps.</source>
        <translation>Eine Rasterzeile fasst höchstens %1 Schritte.</translation>
    </message>
    <message>
        <source>Move Row</source>
        <translation>Zeile verschieben</translation>
    </message>
    <message>
        <source>Mute Row</source>
        <translation>Zeile stumm</translation>
    </message>
    <message>
        <source>Solo Row</source>
        <translation>Zeile solo</translation>
    </message>
    <message>
        <source>Move Row Up</source>
        <translation>Zeile nach oben</translation>
    </message>
    <message>
        <source>Move Row Down</source>
        <translation>Zeile nach unten</translation>
    </message>
    <message>
        <source>Duplicate Row</source>
        <translation>Zeile duplizieren</translation>
    </message>
    <message>
        <source>A grid holds at most %1 rows.</source>
        <translation>Ein Raster fasst höchstens %1 Zeilen.</translation>
    </message>
    <message>
        <source>Remove Row</source>
        <translation>Zeile entfernen</translation>
    </message>
    <message>
        <source>Paint Steps</source>
        <translation>Schritte malen</translation>
    </message>
    <message>
        <source>Euclidean Fill</source>
        <translation>Euklidisch füllen</translation>
    </message>
    <message>
        <source>Hits, of %1:</source>
        <translation>Anschläge (von %1):</translation>
    </message>
</context>
<context>
    <name>talea::ui::StepGrid</name>
    <message>
        <source>Step grid</source>
        <translation>Schrittraster</translation>
    </message>
    <message>
        <source>Change Steps</source>
        <translation>Schritte ändern</translation>
    </message>
    <message>
        <source>Mute Row</source>
        <translation>Zeile stumm</translation>
    </message>
    <message>
        <source>Solo Row</source>
        <translation>Zeile solo</translation>
    </message>
    <message>
        <source>Move Row</source>
        <translation>Zeile verschieben</translation>
    </message>
    <message>
        <source>Paint Steps</source>
        <translation>Schritte malen</translation>
    </message>
    <message>
        <source>Erase Steps</source>
        <translation>Schritte löschen</translation>
    </message>
    <message>
        <source>Step %1: velocity %2, chance %3%, pitch %4</source>
        <translation>Schritt %1: Velocity %2, Chance %3 %, Tonhöhe %4</translation>
    </message>
    <message>
        <source>Mute (M)</source>
        <translation>Stumm (M)</translation>
    </message>
    <message>
        <source>Solo (S)</source>
        <translation>Solo (S)</translation>
    </message>
    <message>
        <source>%1: click to hear it, drag to move the row, or drop a sound file here.</source>
        <translation>%1: Klicken zum Anhören, Ziehen zum Verschieben der Zeile, oder eine Audiodatei hier ablegen.</translation>
    </message>
    <message>
        <source>Add a row, or drop a sound file here.</source>
        <translation>Zeile hinzufügen oder Audiodatei hier ablegen.</translation>
    </message>
    <message>
        <source>This track has no rows.</source>
        <translation>Diese Spur hat keine Zeilen.</translation>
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
        <translation>Velocity</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Chance</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>Step %1: rest</source>
        <translation>Schritt %1: Pause</translation>
    </message>
</context>
<context>
    <name>talea::ui::StretchView</name>
    <message>
        <source>The envelope at three lengths</source>
        <translation>Die Hüllkurve in drei Längen</translation>
    </message>
    <message>
        <source>At ½, 1 and 2 times its length (s)</source>
        <translation>Bei ½-, 1- und 2-facher Länge (s)</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
</context>
<context>
    <name>talea::ui::TakeGallery</name>
    <message>
        <source>Takes</source>
        <translation>Takes</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Seed %1</translation>
    </message>
    <message>
        <source>%1, rolled</source>
        <translation>%1, gewürfelt</translation>
    </message>
    <message>
        <source>Click or Return: audition
Double click or K: keep this take
S: star it</source>
        <translation>Klick oder Eingabetaste: vorhören
Doppelklick oder K: Take behalten
S: merken</translation>
    </message>
    <message>
        <source>Keep Take</source>
        <translation>Take behalten</translation>
    </message>
</context>
<context>
    <name>talea::ui::TapBar</name>
    <message>
        <source>Make the Curve</source>
        <translation>Kurve erstellen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Length of a tap</source>
        <translation>Länge eines Taps</translation>
    </message>
    <message>
        <source>A tap is a beat</source>
        <translation>Ein Tap ist ein Schlag</translation>
    </message>
    <message>
        <source>Half a beat</source>
        <translation>Ein halber Schlag</translation>
    </message>
    <message>
        <source>A beat and a half</source>
        <translation>Anderthalb Schläge</translation>
    </message>
    <message>
        <source>Two beats</source>
        <translation>Zwei Schläge</translation>
    </message>
    <message>
        <source>Three beats</source>
        <translation>Drei Schläge</translation>
    </message>
    <message>
        <source>Four beats</source>
        <translation>Vier Schläge</translation>
    </message>
    <message>
        <source>Tap T, or any MIDI key, from the first beat on.</source>
        <translation>Ab dem ersten Schlag T oder eine MIDI-Taste tippen.</translation>
    </message>
    <message>
        <source>Go on tapping.</source>
        <translation>Weitertippen.</translation>
    </message>
    <message>
        <source>%1 taps, now at %2 bpm</source>
        <translation>%1 Taps, jetzt %2 BPM</translation>
    </message>
    <message>
        <source>Tap a Curve</source>
        <translation>Kurve tippen</translation>
    </message>
</context>
<context>
    <name>talea::ui::TempoCanvas</name>
    <message>
        <source>Tempo against beats</source>
        <translation>Tempo über Schlägen</translation>
    </message>
    <message>
        <source>Tempo (beats a minute)</source>
        <translation>Tempo (Schläge/Min.)</translation>
    </message>
    <message>
        <source>%1: %2 bpm</source>
        <translation>%1: %2 BPM</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Punkt hinzufügen</translation>
    </message>
    <message>
        <source>Move Points</source>
        <translation>Punkte verschieben</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Krümmung</translation>
    </message>
</context>
<context>
    <name>talea::ui::TimeCanvas</name>
    <message>
        <source>Time against beats</source>
        <translation>Zeit über Schlägen</translation>
    </message>
    <message>
        <source>Time (seconds)</source>
        <translation>Zeit (Sekunden)</translation>
    </message>
    <message>
        <source>%1 at %2 s</source>
        <translation>%1 bei %2 s</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Punkt hinzufügen</translation>
    </message>
    <message>
        <source>Move Points</source>
        <translation>Punkte verschieben</translation>
    </message>
</context>
<context>
    <name>talea::ui::TimeDialogs</name>
    <message>
        <source>From bar %1 on:</source>
        <translation>Ab Takt %1:</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Taktart</translation>
    </message>
    <message>
        <source>Such as 3/4, 2+2+3/8, or 7/8 5/8 in turn.</source>
        <translation>Etwa 3/4, 2+2+3/8 oder 7/8 5/8 im Wechsel.</translation>
    </message>
    <message>
        <source>A meter is written like 3/4, with a power of two below.</source>
        <translation>Eine Taktart schreibt man wie 3/4, mit einer Zweierpotenz im Nenner.</translation>
    </message>
    <message>
        <source>Change Meter</source>
        <translation>Taktart ändern</translation>
    </message>
    <message>
        <source>No change here</source>
        <translation>Hier kein Wechsel</translation>
    </message>
    <message>
        <source>Key signature</source>
        <translation>Vorzeichnung</translation>
    </message>
    <message>
        <source>Choose a key, or type one such as D dorian.</source>
        <translation>Wählen Sie eine Tonart, oder tippen Sie eine wie D dorian.</translation>
    </message>
    <message>
        <source>A key is written like &quot;Eb major&quot; or &quot;F# minor&quot;.</source>
        <translation>Eine Tonart schreibt man wie &quot;Eb major&quot; oder &quot;F# minor&quot;.</translation>
    </message>
    <message>
        <source>Change Key</source>
        <translation>Tonart ändern</translation>
    </message>
    <message>
        <source>Pickup</source>
        <translation>Auftakt</translation>
    </message>
    <message>
        <source>Quarter notes before the first bar, or 0:</source>
        <translation>Viertel vor dem ersten Takt, oder 0:</translation>
    </message>
    <message>
        <source>Change Pickup</source>
        <translation>Auftakt ändern</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Quarter notes a minute, from %1 on:</source>
        <translation>Viertel pro Minute, ab %1:</translation>
    </message>
    <message>
        <source>Change Tempo</source>
        <translation>Tempo ändern</translation>
    </message>
    <message>
        <source>Fermata</source>
        <translation>Fermate</translation>
    </message>
    <message>
        <source>Beats that all wait before %1, or 0:</source>
        <translation>Schläge, die alle vor %1 warten, oder 0:</translation>
    </message>
    <message>
        <source>Set Fermata</source>
        <translation>Fermate setzen</translation>
    </message>
    <message>
        <source>Insert Bars</source>
        <translation>Takte einfügen</translation>
    </message>
    <message>
        <source>How many, before bar %1:</source>
        <translation>Wie viele, vor Takt %1:</translation>
    </message>
    <message>
        <source>Delete Bars</source>
        <translation>Takte löschen</translation>
    </message>
    <message>
        <source>How many, with their music, from bar %1 on:</source>
        <translation>Wie viele, samt ihrer Musik, ab Takt %1:</translation>
    </message>
</context>
<context>
    <name>talea::ui::TimelinePane</name>
    <message>
        <source>Always Play the Whole Piece</source>
        <translation>Immer das ganze Stück spielen</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Follow the Playhead</source>
        <translation>Der Abspielmarke folgen</translation>
    </message>
    <message>
        <source>Zoom Timeline Out</source>
        <translation>Zeitleiste verkleinern</translation>
    </message>
    <message>
        <source>Zoom Timeline In</source>
        <translation>Zeitleiste vergrößern</translation>
    </message>
    <message>
        <source>Fit Timeline</source>
        <translation>Zeitleiste einpassen</translation>
    </message>
    <message>
        <source>The piece</source>
        <translation>Das Stück</translation>
    </message>
    <message>
        <source>Add a grammar, a pattern or a score, and its notes appear here.</source>
        <translation>Fügen Sie eine Grammatik, ein Pattern oder eine Partitur hinzu; die Noten erscheinen dann hier.</translation>
    </message>
    <message>
        <source>This plays no notes yet.</source>
        <translation>Dies spielt noch keine Noten.</translation>
    </message>
    <message>
        <source>%1  ·  goes on</source>
        <translation>%1  ·  geht weiter</translation>
    </message>
    <message>
        <source>An expression</source>
        <translation>Ein Ausdruck</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>1 note</source>
        <translation>1 Note</translation>
    </message>
    <message>
        <source>%L1 notes</source>
        <translation>%L1 Noten</translation>
    </message>
    <message>
        <source>This answers keys. Start it, and play them in the Keyboard pane or through MIDI.</source>
        <translation>Dies antwortet auf Tasten. Starten Sie es, und spielen Sie auf der Klaviatur oder über MIDI.</translation>
    </message>
</context>
<context>
    <name>talea::ui::Toast</name>
    <message>
        <source>Notice</source>
        <translation>Hinweis</translation>
    </message>
</context>
<context>
    <name>talea::ui::TokenView</name>
    <message>
        <source>String</source>
        <translation>Kette</translation>
    </message>
</context>
<context>
    <name>talea::ui::TransportBar</name>
    <message>
        <source>No audio device</source>
        <translation>Kein Audiogerät</translation>
    </message>
    <message>
        <source>Everything but the sound works. Click to choose a device.</source>
        <translation>Alles außer dem Ton funktioniert. Klicken Sie, um ein Gerät zu wählen.</translation>
    </message>
    <message>
        <source>The share of its time that the audio thread needs</source>
        <translation>Auslastung des Audio-Threads</translation>
    </message>
    <message>
        <source>Output level, from −60 to 0 dB</source>
        <translation>Ausgangspegel, von −60 bis 0 dB</translation>
    </message>
    <message>
        <source>Bar, beat and sixteenth</source>
        <translation>Takt, Schlag und Sechzehntel</translation>
    </message>
    <message>
        <source>Minutes and seconds</source>
        <translation>Minuten und Sekunden</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Taktart</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Quarter notes a minute</source>
        <translation>Viertel pro Minute</translation>
    </message>
    <message>
        <source>The same seed always gives the same notes</source>
        <translation>Derselbe Seed ergibt immer dieselben Noten</translation>
    </message>
    <message>
        <source>Change Tempo</source>
        <translation>Tempo ändern</translation>
    </message>
    <message>
        <source>Change Meter</source>
        <translation>Taktart ändern</translation>
    </message>
    <message>
        <source>A meter is written like 3/4, with a power of two below.</source>
        <translation>Eine Taktart schreibt man wie 3/4, mit einer Zweierpotenz im Nenner.</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>Seed ändern</translation>
    </message>
    <message>
        <source>A seed is a whole number, 0 or more.</source>
        <translation>Ein Seed ist eine ganze Zahl ab 0.</translation>
    </message>
    <message>
        <source>Tones %1   CPU %2%</source>
        <translation>Töne %1   CPU %2%</translation>
    </message>
</context>
<context>
    <name>talea::ui::TreatmentsView</name>
    <message>
        <source>A test signal under four treatments</source>
        <translation>Ein Testsignal in vier Behandlungen</translation>
    </message>
    <message>
        <source>The whole signal is warped</source>
        <translation>Das ganze Signal wird verzerrt</translation>
    </message>
    <message>
        <source>Starts and ends move</source>
        <translation>Anfänge und Enden wandern</translation>
    </message>
    <message>
        <source>Cycles stretch to fit</source>
        <translation>Perioden werden gedehnt</translation>
    </message>
    <message>
        <source>Louder when slower</source>
        <translation>Je langsamer, desto lauter</translation>
    </message>
</context>
<context>
    <name>talea::ui::TuningEditor</name>
    <message>
        <source>Degree</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Cents</source>
        <translation>Cent</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Sounds as</source>
        <translation>Klingt wie</translation>
    </message>
    <message>
        <source>Type cents, like 701.955, or a ratio, like 3/2</source>
        <translation>Cent wie 701.955 oder ein Verhältnis wie 3/2 eingeben</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither cents, like 701.955, nor a ratio, like 3/2.</source>
        <translation>„%1“ ist weder ein Centwert wie 701.955 noch ein Verhältnis wie 3/2.</translation>
    </message>
    <message>
        <source>Retune Degree</source>
        <translation>Stufe umstimmen</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Tune the Piece</source>
        <translation>Fürs Stück nutzen</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Anhören</translation>
    </message>
    <message>
        <source>Add Degree</source>
        <translation>Neue Stufe</translation>
    </message>
    <message>
        <source>Remove Degree</source>
        <translation>Stufe entfernen</translation>
    </message>
    <message>
        <source>Equal Steps…</source>
        <translation>Gleiche Stufen…</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Tune a Track</source>
        <translation>Für Spur nutzen</translation>
    </message>
    <message>
        <source>The piece has no tracks</source>
        <translation>Das Stück hat keine Spuren</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Stimmung</translation>
    </message>
    <message>
        <source>Change Key Map</source>
        <translation>Tastenbelegung ändern</translation>
    </message>
    <message>
        <source>Root key</source>
        <translation>Grundtaste</translation>
    </message>
    <message>
        <source>Reference key</source>
        <translation>Referenztaste</translation>
    </message>
    <message>
        <source>Its frequency</source>
        <translation>Deren Frequenz</translation>
    </message>
    <message>
        <source>Key map</source>
        <translation>Belegung</translation>
    </message>
    <message>
        <source>A degree to each key</source>
        <translation>Eine Stufe pro Taste</translation>
    </message>
    <message>
        <source>Repeats after %1 keys</source>
        <translation>Wiederholt sich nach %1 Tasten</translation>
    </message>
    <message>
        <source>Equal Steps</source>
        <translation>Gleiche Stufen</translation>
    </message>
    <message>
        <source>Steps in the period of %1 cents:</source>
        <translation>Stufen in der Periode von %1 Cent:</translation>
    </message>
    <message>
        <source>Just Intonation</source>
        <translation>Reine Stimmung</translation>
    </message>
    <message>
        <source>Pythagorean</source>
        <translation>Pythagoreisch</translation>
    </message>
    <message>
        <source>Quarter-Comma Meantone</source>
        <translation>Viertelkomma-mitteltönig</translation>
    </message>
    <message>
        <source>19 Equal Steps</source>
        <translation>19 gleiche Stufen</translation>
    </message>
    <message>
        <source>Quarter Tones</source>
        <translation>Vierteltöne</translation>
    </message>
    <message>
        <source>Bohlen-Pierce</source>
        <translation>Bohlen-Pierce</translation>
    </message>
    <message>
        <source>The key that plays degree 0. Type its name, or its MIDI number.</source>
        <translation>Die Taste, die Stufe 0 spielt. Geben Sie ihren Namen oder ihre MIDI-Nummer ein.</translation>
    </message>
    <message>
        <source>Double-click a degree&apos;s cents to retune it. A ratio like 3/2 works too.</source>
        <translation>Ein Doppelklick auf die Cent einer Stufe stimmt sie um. Auch ein Verhältnis wie 3/2 geht.</translation>
    </message>
</context>
<context>
    <name>talea::ui::WarpCanvas</name>
    <message>
        <source>Bar</source>
        <translation>Takt</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Punkt hinzufügen</translation>
    </message>
    <message>
        <source>Delete Points</source>
        <translation>Punkte löschen</translation>
    </message>
    <message>
        <source>Move Pin</source>
        <translation>Anker verschieben</translation>
    </message>
    <message>
        <source>composition</source>
        <translation>Verkettung</translation>
    </message>
    <message>
        <source>%1 at %2 s</source>
        <translation>%1 bei %2 s</translation>
    </message>
</context>
<context>
    <name>talea::ui::WarpEditor</name>
    <message>
        <source>Notes</source>
        <translation>Noten</translation>
    </message>
    <message>
        <source>Treatments of a Signal</source>
        <translation>Behandlungen eines Signals</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Glätten</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Anker</translation>
    </message>
    <message>
        <source>Tap</source>
        <translation>Tap</translation>
    </message>
    <message>
        <source>Pause Here</source>
        <translation>Hier pausieren</translation>
    </message>
    <message>
        <source>Skip These Beats</source>
        <translation>Diese Schläge überspringen</translation>
    </message>
    <message>
        <source>Fit to Pins</source>
        <translation>An Anker anpassen</translation>
    </message>
    <message>
        <source>Inverse</source>
        <translation>Inverse</translation>
    </message>
    <message>
        <source>Snap to Beats</source>
        <translation>An Schlägen einrasten</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Presets</translation>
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
        <translation>Leichter Achtel-Swing</translation>
    </message>
    <message>
        <source>Triplet Swing of Eighths</source>
        <translation>Triolischer Achtel-Swing</translation>
    </message>
    <message>
        <source>Swing of Sixteenths</source>
        <translation>Sechzehntel-Swing</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Gleichmäßig</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Stapeln</translation>
    </message>
    <message>
        <source>Show other curves, and their composition with this one</source>
        <translation>Andere Kurven und ihre Verkettung mit dieser zeigen</translation>
    </message>
    <message>
        <source>Add another warp to stack it on this one</source>
        <translation>Zum Stapeln eine weitere Zeitkurve hinzufügen</translation>
    </message>
    <message>
        <source>Add the Composition as a Warp</source>
        <translation>Verkettung als Zeitkurve hinzufügen</translation>
    </message>
    <message>
        <source>Pin %1</source>
        <translation>%1 verankern</translation>
    </message>
    <message>
        <source>A curve always starts at time 0. Pin a later beat.</source>
        <translation>Eine Kurve beginnt immer zur Zeit 0. Verankern Sie einen späteren Schlag.</translation>
    </message>
    <message>
        <source>Select the point at which to pause.</source>
        <translation>Wählen Sie den Punkt, an dem pausiert wird.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Select the points between which to skip.</source>
        <translation>Wählen Sie die Punkte, zwischen denen gesprungen wird.</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Sprung</translation>
    </message>
</context>
<context>
    <name>talea::ui::WarpInspector</name>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> Schläge</translation>
    </message>
    <message>
        <source>Move Points</source>
        <translation>Punkte verschieben</translation>
    </message>
    <message>
        <source>Beats from the start of the curve</source>
        <translation>Schläge ab Beginn der Kurve</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source> bpm</source>
        <translation> BPM</translation>
    </message>
    <message>
        <source>Set Tempo</source>
        <translation>Tempo setzen</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Set Time</source>
        <translation>Zeit setzen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Set Pause</source>
        <translation>Pause setzen</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Halten</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Sprung</translation>
    </message>
    <message>
        <source>How the curve goes on to the next point</source>
        <translation>Wie die Kurve zum nächsten Punkt weiterläuft</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>Danach</translation>
    </message>
    <message>
        <source>Set Segment</source>
        <translation>Segment setzen</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Krümmung</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Anker</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Takt</translation>
    </message>
    <message>
        <source>Beat</source>
        <translation>Schlag</translation>
    </message>
    <message>
        <source>Meets</source>
        <translation>Trifft</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Danach</translation>
    </message>
    <message>
        <source>Beats from the start of the other curve</source>
        <translation>Schläge ab Beginn der anderen Kurve</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Master: warps the whole piece</source>
        <translation>Master: gilt fürs ganze Stück</translation>
    </message>
    <message>
        <source>Set Master Warp</source>
        <translation>Master-Zeitkurve setzen</translation>
    </message>
    <message>
        <source>Repeats from its last point</source>
        <translation>Ab letztem Punkt wiederholen</translation>
    </message>
    <message>
        <source>Set Repeat</source>
        <translation>Wiederholung setzen</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>Anker</translation>
    </message>
    <message>
        <source>Click to add a point, and double-click to delete it. Drag the dot on a ramp to bend it. Right-click to pin a beat.</source>
        <translation>Ein Klick setzt einen Punkt, ein Doppelklick löscht ihn. Ziehen Sie den Griff einer Rampe, um sie zu krümmen. Ein Rechtsklick verankert einen Schlag.</translation>
    </message>
    <message>
        <source>In a score: %1</source>
        <translation>In einer Partitur: %1</translation>
    </message>
    <message>
        <source>%1 meets %2</source>
        <translation>%1 trifft %2</translation>
    </message>
    <message>
        <source>%1 at %2 s</source>
        <translation>%1 bei %2 s</translation>
    </message>
    <message>
        <source>A time</source>
        <translation>Einen Zeitpunkt</translation>
    </message>
    <message>
        <source>Use Fit to Pins, and check that the pins&apos; times rise with their beats.</source>
        <translation>Verwenden Sie „An Anker anpassen“ und prüfen Sie, ob die Zeiten der Anker mit ihren Schlägen steigen.</translation>
    </message>
    <message>
        <source>This beat is %1 s late. %2</source>
        <translation>Dieser Schlag kommt %1 s zu spät. %2</translation>
    </message>
    <message>
        <source>This beat is %1 s early. %2</source>
        <translation>Dieser Schlag kommt %1 s zu früh. %2</translation>
    </message>
</context>
<context>
    <name>talea::ui::Workbench</name>
    <message>
        <source>Generating…</source>
        <translation>Wird erzeugt…</translation>
    </message>
    <message>
        <source>Mend the errors, and the result appears here.</source>
        <translation>Beheben Sie die Fehler, dann erscheint hier das Ergebnis.</translation>
    </message>
    <message>
        <source>Unstar Take</source>
        <translation>Take nicht mehr merken</translation>
    </message>
    <message>
        <source>Star Take</source>
        <translation>Take merken</translation>
    </message>
    <message>
        <source>Lock Branch</source>
        <translation>Zweig sperren</translation>
    </message>
    <message>
        <source>Unlock Branch</source>
        <translation>Zweig entsperren</translation>
    </message>
    <message>
        <source>This branch is locked. Unlock it to roll it again.</source>
        <translation>Dieser Zweig ist gesperrt. Entsperren Sie ihn, um ihn neu zu würfeln.</translation>
    </message>
    <message>
        <source>This branch can come out no other way. Try the branch above it.</source>
        <translation>Dieser Zweig kann nicht anders ausfallen. Versuchen Sie den Zweig darüber.</translation>
    </message>
    <message>
        <source>Choices outside the branch changed too, because these rules remember what they chose: %1.</source>
        <translation>Auch Entscheidungen außerhalb des Zweigs haben sich geändert, weil sich diese Regeln ihre Wahl merken: %1.</translation>
    </message>
    <message>
        <source>Roll Branch</source>
        <translation>Zweig würfeln</translation>
    </message>
    <message>
        <source>%1 (line %2)</source>
        <translation>%1 (Zeile %2)</translation>
    </message>
</context>
<context>
    <name>talea::ui::Workspace</name>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>There was not enough memory for that. Your work is kept: save it, and close other programs.</source>
        <translation>Dafür reichte der Speicher nicht. Ihre Arbeit ist erhalten: Speichern Sie sie und schließen Sie andere Programme.</translation>
    </message>
</context>
</TS>

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>ControlTexts</name>
    <message>
        <source>&apos;%1&apos; was not taken. Type a number from %2 to %3, such as %4.</source>
        <translation>&apos;%1&apos; wurde nicht übernommen. Geben Sie eine Zahl von %2 bis %3 ein, etwa %4.</translation>
    </message>
    <message>
        <source>This dialog cannot handle a name that is not UTF-8. Choose another, or drop the file on the window to open it.</source>
        <translation>Dieser Dialog kann nur Namen in UTF-8 verarbeiten. Wählen Sie einen anderen, oder ziehen Sie die Datei auf das Fenster.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a comma; write a decimal point, and no separator of thousands</source>
        <translation>&apos;%1&apos; enthält ein Komma; schreiben Sie einen Dezimalpunkt und kein Tausendertrennzeichen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; can be read in two ways; write %2 or %3</source>
        <translation>&apos;%1&apos; ist zweideutig; schreiben Sie %2 oder %3</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Wählen</translation>
    </message>
</context>
<context>
    <name>EpisodePlots</name>
    <message>
        <source>Probability of 1</source>
        <translation>Wahrscheinlichkeit für 1</translation>
    </message>
    <message>
        <source>Photons per shot</source>
        <translation>Photonen pro Schuss</translation>
    </message>
    <message>
        <source>Probability density</source>
        <translation>Wahrscheinlichkeitsdichte</translation>
    </message>
    <message>
        <source>next fringe</source>
        <translation>nächstes Signal</translation>
    </message>
    <message>
        <source>posterior</source>
        <translation>Posterior</translation>
    </message>
    <message>
        <source>95% region</source>
        <translation>95%-Bereich</translation>
    </message>
    <message>
        <source>particles</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>truth</source>
        <translation>wahrer Wert</translation>
    </message>
    <message>
        <source>hull</source>
        <translation>Hülle</translation>
    </message>
    <message>
        <source>enclosing ellipse</source>
        <translation>umschließende Ellipse</translation>
    </message>
    <message>
        <source>covariance ellipse</source>
        <translation>Kovarianzellipse</translation>
    </message>
    <message>
        <source>The budget is spent. Step back, or draw a new truth.</source>
        <translation>Das Budget ist verbraucht. Gehen Sie zurück oder ziehen Sie einen neuen wahren Wert.</translation>
    </message>
    <message>
        <source>Drop of the risk (%)</source>
        <translation>Risikoabnahme (%)</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>gewählt</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Experiment</translation>
    </message>
    <message>
        <source>outcome 1</source>
        <translation>Ergebnis 1</translation>
    </message>
    <message>
        <source>outcome 0</source>
        <translation>Ergebnis 0</translation>
    </message>
    <message>
        <source>expected</source>
        <translation>erwartet</translation>
    </message>
    <message>
        <source>true</source>
        <translation>tatsächlich</translation>
    </message>
    <message>
        <source>grid refined</source>
        <translation>Gitter verfeinert</translation>
    </message>
    <message>
        <source>resampled</source>
        <translation>neu gezogen</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>next signal</source>
        <translation>nächstes Signal</translation>
    </message>
    <message>
        <source>peaks</source>
        <translation>Maxima</translation>
    </message>
    <message>
        <source>your choice</source>
        <translation>Ihre Wahl</translation>
    </message>
    <message>
        <source>Time spent</source>
        <translation>Verbrauchte Zeit</translation>
    </message>
    <message>
        <source>high outcome</source>
        <translation>hohes Ergebnis</translation>
    </message>
    <message>
        <source>low outcome</source>
        <translation>niedriges Ergebnis</translation>
    </message>
    <message>
        <source>%1, experiment %2</source>
        <translation>%1, Experiment %2</translation>
    </message>
</context>
<context>
    <name>Presets</name>
    <message>
        <source>A field that walks at random, followed by single shots</source>
        <translation>Ein zufällig wanderndes Feld, mit Einzelschüssen verfolgt</translation>
    </message>
    <message>
        <source>Two hyperfine lines at once, from 128 single shots</source>
        <translation>Zwei Hyperfeinlinien zugleich, aus 128 Einzelschüssen</translation>
    </message>
    <message>
        <source>Frequency without decay, in 20 experiments</source>
        <translation>Frequenz ohne Zerfall, in 20 Experimenten</translation>
    </message>
    <message>
        <source>Frequency without decay, in a total time of 100</source>
        <translation>Frequenz ohne Zerfall, in der Gesamtzeit 100</translation>
    </message>
    <message>
        <source>Centre of a Lorentzian dip, whose depth and background are unknown</source>
        <translation>Mitte einer Lorentz-Senke, deren Tiefe und Untergrund unbekannt sind</translation>
    </message>
    <message>
        <source>Frequency and decay rate, in 500 experiments</source>
        <translation>Frequenz und Zerfallsrate, in 500 Experimenten</translation>
    </message>
    <message>
        <source>Frequency and decay rate, in a total time of 2500</source>
        <translation>Frequenz und Zerfallsrate, in der Gesamtzeit 2500</translation>
    </message>
    <message>
        <source>Optical phase from single photons, with 378 passes in all</source>
        <translation>Optische Phase aus Einzelphotonen, mit insgesamt 378 Durchgängen</translation>
    </message>
    <message>
        <source>NV centre at room temperature, with photon counts after Hincks et al.</source>
        <translation>NV-Zentrum bei Raumtemperatur, mit Photonenzahlen nach Hincks et al.</translation>
    </message>
    <message>
        <source>NV centre as in a laboratory, with unknown brightness, contrast, phase offset and delay</source>
        <translation>NV-Zentrum wie im Labor: Helligkeit, Kontrast, Phasenversatz und Verzögerung sind unbekannt</translation>
    </message>
    <message>
        <source>An NV centre from photon counts: resonance, Rabi frequency and T2*, each to its precision</source>
        <translation>Ein NV-Zentrum aus Photonenzahlen: Resonanz, Rabi-Frequenz und T2*, je auf ihre Genauigkeit</translation>
    </message>
    <message>
        <source>Magnetic resonance of an NV centre, as a dip in the photon counts</source>
        <translation>Magnetresonanz eines NV-Zentrums, als Senke in den Photonenzahlen</translation>
    </message>
    <message>
        <source>Calibrating a π pulse, from its Rabi frequency and its resonance</source>
        <translation>Kalibrierung eines π-Pulses, aus Rabi-Frequenz und Resonanz</translation>
    </message>
    <message>
        <source>Pure state of a qubit, from 30 shots along any axes</source>
        <translation>Reiner Zustand eines Qubits, aus 30 Schüssen entlang beliebiger Achsen</translation>
    </message>
    <message>
        <source>A transmon whose frequency walks and jumps, while its T1 wanders</source>
        <translation>Ein Transmon mit wandernder Frequenz, die auch springt, und schwankendem T1</translation>
    </message>
    <message>
        <source>Rabi oscillation on resonance, with unknown decay</source>
        <translation>Resonante Rabi-Oszillation, mit unbekanntem Zerfall</translation>
    </message>
    <message>
        <source>Relaxation time T1, anywhere from 2 to 500 µs</source>
        <translation>Relaxationszeit T1, zwischen 2 und 500 µs</translation>
    </message>
    <message>
        <source>Finding a source in the plane, from 30 readings of its intensity</source>
        <translation>Suche einer Quelle in der Ebene, aus 30 Messwerten ihrer Intensität</translation>
    </message>
    <message>
        <source>Relaxation rate of a transmon, from 50 single shots</source>
        <translation>Relaxationsrate eines Transmons, aus 50 Einzelschüssen</translation>
    </message>
    <message>
        <source>Frequency at T2 = 10, in 125 experiments</source>
        <translation>Frequenz bei T2 = 10, in 125 Experimenten</translation>
    </message>
    <message>
        <source>Frequency at T2 = 10, in a total time of 2500</source>
        <translation>Frequenz bei T2 = 10, in der Gesamtzeit 2500</translation>
    </message>
    <message>
        <source>Frequency at T2 = 100, in 125 experiments</source>
        <translation>Frequenz bei T2 = 100, in 125 Experimenten</translation>
    </message>
    <message>
        <source>Frequency at T2 = 100, in a total time of 2500</source>
        <translation>Frequenz bei T2 = 100, in der Gesamtzeit 2500</translation>
    </message>
    <message>
        <source>Transmon as in a laboratory, with unknown T2, phase offset, delay and readout errors</source>
        <translation>Transmon wie im Labor: T2, Phasenversatz, Verzögerung und Auslesefehler sind unbekannt</translation>
    </message>
    <message>
        <source>Transmon with unknown T2, in the range of qibocal&apos;s Ramsey data</source>
        <translation>Transmon mit unbekanntem T2, im Bereich der Ramsey-Daten von qibocal</translation>
    </message>
    <message>
        <source>A whole transmon as in tune-up, with an unknown anharmonicity</source>
        <translation>Ein ganzes Transmon wie in tune-up, mit unbekannter Anharmonizität</translation>
    </message>
    <message>
        <source>A whole transmon: frequency, π amplitude, T1, T2* and readout errors, each to its precision</source>
        <translation>Ein ganzes Transmon: Frequenz, π-Amplitude, T1, T2* und Auslesefehler, je auf ihre Genauigkeit</translation>
    </message>
    <message>
        <source>Finding two sources in the plane, from 30 readings of their intensity</source>
        <translation>Suche zweier Quellen in der Ebene, aus 30 Messwerten ihrer Intensität</translation>
    </message>
</context>
<context>
    <name>RiskPlots</name>
    <message>
        <source>Total time</source>
        <translation>Gesamtzeit</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>Experimente</translation>
    </message>
    <message>
        <source>No strategy ends below %1</source>
        <translation>Nichts endet unter %1</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Choices: %1</source>
        <translation>Entscheidungen: %1</translation>
    </message>
    <message>
        <source>goal met, on average</source>
        <translation>Ziel im Mittel erreicht</translation>
    </message>
</context>
<context>
    <name>RunPlots</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>Experimente</translation>
    </message>
    <message>
        <source>The error of each target</source>
        <translation>Der Fehler jeder Zielgröße</translation>
    </message>
    <message>
        <source>Each target against its precision</source>
        <translation>Jede Zielgröße gegen ihre Sollgenauigkeit</translation>
    </message>
    <message>
        <source>Error / precision</source>
        <translation>Fehler / Genauigkeit</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>The estimate against time, ± 2σ</source>
        <translation>Die Schätzung über der Zeit, ± 2σ</translation>
    </message>
    <message>
        <source>estimate</source>
        <translation>Schätzung</translation>
    </message>
    <message>
        <source>truth</source>
        <translation>wahrer Wert</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>verloren</translation>
    </message>
    <message>
        <source>found</source>
        <translation>wiedergefunden</translation>
    </message>
    <message>
        <source>Allan deviation</source>
        <translation>Allan-Abweichung</translation>
    </message>
    <message>
        <source>Waiting for outcomes…</source>
        <translation>Warte auf Ergebnisse …</translation>
    </message>
    <message>
        <source>Averaging time</source>
        <translation>Mittelungszeit</translation>
    </message>
</context>
<context>
    <name>SignalView</name>
    <message>
        <source>Map over %1 and %2</source>
        <translation>Karte über %1 und %2</translation>
    </message>
    <message>
        <source>Signal over %1</source>
        <translation>Signal über %1</translation>
    </message>
    <message>
        <source>The signal at %1</source>
        <translation>Das Signal bei %1</translation>
    </message>
    <message>
        <source>The signal at a few possible values</source>
        <translation>Das Signal bei einigen möglichen Werten</translation>
    </message>
    <message>
        <source>Probability density</source>
        <translation>Wahrscheinlichkeitsdichte</translation>
    </message>
    <message>
        <source>prior</source>
        <translation>Prior</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>must be a number between %1 and %2, but is %3</source>
        <translation>muss eine Zahl zwischen %1 und %2 sein, ist aber %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is unknown. %2</source>
        <translation>&apos;%1&apos; ist unbekannt. %2</translation>
    </message>
    <message>
        <source>A policy file, or one of: %1</source>
        <translation>Eine Strategiedatei oder eines von: %1</translation>
    </message>
    <message>
        <source>Example:</source>
        <translation>Beispiel:</translation>
    </message>
    <message>
        <source>must be a whole number</source>
        <translation>muss eine ganze Zahl sein</translation>
    </message>
    <message>
        <source>A built-in environment or a TOML file</source>
        <translation>Eine eingebaute Umgebung oder eine TOML-Datei</translation>
    </message>
    <message>
        <source>The seed of all random numbers</source>
        <translation>Der Startwert aller Zufallszahlen</translation>
    </message>
    <message>
        <source>must be a whole number, 0 or more</source>
        <translation>muss eine ganze Zahl ab 0 sein</translation>
    </message>
    <message>
        <source>Worker threads; all cores if left out</source>
        <translation>Arbeitsthreads; ohne Angabe alle Kerne</translation>
    </message>
    <message>
        <source>Print one JSON object instead of a table</source>
        <translation>Ein JSON-Objekt statt einer Tabelle ausgeben</translation>
    </message>
    <message>
        <source>Particles for the engine smc; the environment&apos;s number if left out</source>
        <translation>Partikel für das Verfahren smc; ohne Angabe die Zahl der Umgebung</translation>
    </message>
    <message>
        <source>Adaptive Bayesian quantum sensing: train, compare and run measurement policies.</source>
        <translation>Adaptive Bayes&apos;sche Quantensensorik: Messstrategien trainieren, vergleichen und ausführen.</translation>
    </message>
    <message>
        <source>cannot write the output</source>
        <translation>die Ausgabe kann nicht geschrieben werden</translation>
    </message>
    <message>
        <source>List the built-in environments, or print one as TOML</source>
        <translation>Die eingebauten Umgebungen auflisten oder eine als TOML ausgeben</translation>
    </message>
    <message>
        <source>The environment to print</source>
        <translation>Die auszugebende Umgebung</translation>
    </message>
    <message>
        <source>outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>elapsed</source>
        <translation>verstrichen</translation>
    </message>
    <message>
        <source>risk</source>
        <translation>Risiko</translation>
    </message>
    <message>
        <source>true error</source>
        <translation>wahrer Fehler</translation>
    </message>
    <message>
        <source>Truth: %1</source>
        <translation>Wahrer Wert: %1</translation>
    </message>
    <message>
        <source>Simulate one estimation, experiment by experiment</source>
        <translation>Eine Schätzung Experiment für Experiment simulieren</translation>
    </message>
    <message>
        <source>Repeat this episode of the evaluation with the same seed</source>
        <translation>Diese Episode der Auswertung mit demselben Startwert wiederholen</translation>
    </message>
    <message>
        <source>Write the record to this CSV file</source>
        <translation>Den Datensatz in diese CSV-Datei schreiben</translation>
    </message>
    <message>
        <source>Experiments: %1</source>
        <translation>Experimente: %1</translation>
    </message>
    <message>
        <source>Fringe: offset %1, amplitude %2, phase %3 rad</source>
        <translation>Signal: Versatz %1, Amplitude %2, Phase %3 rad</translation>
    </message>
    <message>
        <source>Find the posterior of a recorded run</source>
        <translation>Den Posterior einer aufgezeichneten Messung bestimmen</translation>
    </message>
    <message>
        <source>The unit of the times, if the header has none</source>
        <translation>Die Einheit der Zeiten, falls die Kopfzeile keine nennt</translation>
    </message>
    <message>
        <source>The decimal mark, if the numbers leave it open</source>
        <translation>Das Dezimalzeichen, falls die Zahlen es offenlassen</translation>
    </message>
    <message>
        <source>The shots of each row, if no column has them</source>
        <translation>Die Schüsse je Zeile, falls keine Spalte sie enthält</translation>
    </message>
    <message>
        <source>%1: %2 episodes, engine %3, seed %4</source>
        <translation>%1: %2 Episoden, Verfahren %3, Startwert %4</translation>
    </message>
    <message>
        <source>heuristic</source>
        <translation>Heuristik</translation>
    </message>
    <message>
        <source>median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>error/risk</source>
        <translation>Fehler/Risiko</translation>
    </message>
    <message>
        <source>risk/limit</source>
        <translation>Risiko/Schranke</translation>
    </message>
    <message>
        <source>above the best</source>
        <translation>über der besten</translation>
    </message>
    <message>
        <source>--particles has no effect without --engine smc</source>
        <translation>--particles wirkt nur mit --engine smc</translation>
    </message>
    <message>
        <source>Measure the Bayes risk of one or more heuristics</source>
        <translation>Das Bayes-Risiko einer oder mehrerer Heuristiken messen</translation>
    </message>
    <message>
        <source>Simulated estimations for each heuristic</source>
        <translation>Simulierte Schätzungen je Heuristik</translation>
    </message>
    <message>
        <source>Write the risk curves to this CSV file</source>
        <translation>Die Risikokurven in diese CSV-Datei schreiben</translation>
    </message>
    <message>
        <source>The C header holds a posterior too</source>
        <translation>Der C-Header enthält auch einen Posterior</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>Die zu schreibende Datei</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>--resume needs --log</source>
        <translation>--resume braucht --log</translation>
    </message>
    <message>
        <source>the unfinished last line &apos;%1&apos; was never acknowledged, and is dropped</source>
        <translation>die unvollständige letzte Zeile &apos;%1&apos; wurde nie bestätigt und wird verworfen</translation>
    </message>
    <message>
        <source>Run a live experiment through JSON lines on standard input and output</source>
        <translation>Ein laufendes Experiment über JSON-Zeilen auf Standardein- und -ausgabe steuern</translation>
    </message>
    <message>
        <source>Write each outcome to this record before replying</source>
        <translation>Jedes Ergebnis vor der Antwort in diesen Datensatz schreiben</translation>
    </message>
    <message>
        <source>Go on from the outcomes in the log</source>
        <translation>Mit den Ergebnissen im Log fortfahren</translation>
    </message>
    <message>
        <source>stopped; the same command goes on from here</source>
        <translation>angehalten; derselbe Befehl macht hier weiter</translation>
    </message>
    <message>
        <source>this study has only the tasks 0 to %1</source>
        <translation>diese Studie hat nur die Aufgaben 0 bis %1</translation>
    </message>
    <message>
        <source>%1 tasks are left, roughly %2 on this machine. On a Slurm cluster, run %3 instead.</source>
        <translation>%1 Aufgaben sind offen, etwa %2 auf diesem Rechner. Auf einem Slurm-Cluster stattdessen %3 ausführen.</translation>
    </message>
    <message>
        <source>Repeat the paper&apos;s programme as resumable tasks, and judge its claims</source>
        <translation>Das Programm des Artikels als fortsetzbare Aufgaben wiederholen und seine Aussagen prüfen</translation>
    </message>
    <message>
        <source>The study&apos;s directory</source>
        <translation>Das Verzeichnis der Studie</translation>
    </message>
    <message>
        <source>The amount of training; 1, the default, is the paper&apos;s</source>
        <translation>Der Trainingsumfang; der Standard 1 ist der des Artikels</translation>
    </message>
    <message>
        <source>Study just this environment</source>
        <translation>Nur diese Umgebung untersuchen</translation>
    </message>
    <message>
        <source>Only estimate the time and write the Slurm scripts</source>
        <translation>Nur die Zeit schätzen und die Slurm-Skripte schreiben</translation>
    </message>
    <message>
        <source>Run only the task with this number</source>
        <translation>Nur die Aufgabe mit dieser Nummer ausführen</translation>
    </message>
    <message>
        <source>Only write the report from finished tasks</source>
        <translation>Nur den Bericht aus fertigen Aufgaben schreiben</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>noch %1</translation>
    </message>
    <message>
        <source>Saved %1: risk %2 over %3 fresh episodes, from iteration %4, trained for %5.</source>
        <translation>%1 gespeichert: Risiko %2 über %3 neue Episoden, aus Iteration %4, trainiert für %5.</translation>
    </message>
    <message>
        <source>This training has already finished.</source>
        <translation>Dieses Training ist schon abgeschlossen.</translation>
    </message>
    <message>
        <source>There is no checkpoint yet, so training starts from the beginning.</source>
        <translation>Es gibt noch keinen Zwischenstand, das Training beginnt von vorn.</translation>
    </message>
    <message>
        <source>iteration %1, validation risk %2</source>
        <translation>Iteration %1, Validierungsrisiko %2</translation>
    </message>
    <message>
        <source>, KL %1, entropy %2, explained variance %3</source>
        <translation>, KL %1, Entropie %2, erklärte Varianz %3</translation>
    </message>
    <message>
        <source>Stopped early. The same command with --resume goes on from here.</source>
        <translation>Vorzeitig angehalten. Derselbe Befehl mit --resume macht hier weiter.</translation>
    </message>
    <message>
        <source>Train a policy; Ctrl-C saves the best one so far</source>
        <translation>Eine Strategie trainieren; Strg-C speichert die bisher beste</translation>
    </message>
    <message>
        <source>Trust region policy optimisation or the cross-entropy method</source>
        <translation>Trust-Region-Optimierung oder die Kreuzentropie-Methode</translation>
    </message>
    <message>
        <source>The policy file to write</source>
        <translation>Die zu schreibende Strategiedatei</translation>
    </message>
    <message>
        <source>Larmor&apos;s features, outputs and reward, or the paper&apos;s</source>
        <translation>Larmors Merkmale, Ausgaben und Belohnung, oder die des Artikels</translation>
    </message>
    <message>
        <source>A policy file whose network is trained further as it is</source>
        <translation>Eine Strategiedatei, deren Netz unverändert weitertrainiert wird</translation>
    </message>
    <message>
        <source>Iterations of each run</source>
        <translation>Iterationen je Lauf</translation>
    </message>
    <message>
        <source>The time budget of all runs together</source>
        <translation>Das Zeitbudget aller Läufe zusammen</translation>
    </message>
    <message>
        <source>Independent runs, of which the best is kept</source>
        <translation>Unabhängige Läufe, von denen der beste bleibt</translation>
    </message>
    <message>
        <source>Let the paper&apos;s CEM adapt its variance</source>
        <translation>Die CEM des Artikels ihre Varianz anpassen lassen</translation>
    </message>
    <message>
        <source>Experiments that a conventional heuristic picks before the network takes over</source>
        <translation>Experimente, die eine übliche Heuristik wählt, bevor das Netz übernimmt</translation>
    </message>
    <message>
        <source>The heuristic of the warm-up</source>
        <translation>Die Heuristik der Aufwärmphase</translation>
    </message>
    <message>
        <source>Go on from the last checkpoint</source>
        <translation>Beim letzten Zwischenstand fortfahren</translation>
    </message>
    <message>
        <source>Log each validation to standard error</source>
        <translation>Jede Validierung auf der Standardfehlerausgabe melden</translation>
    </message>
    <message>
        <source>unknown key.</source>
        <translation>unbekannter Schlüssel.</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>must be finite</source>
        <translation>muss endlich sein</translation>
    </message>
    <message>
        <source>must be positive, but is %1</source>
        <translation>muss positiv sein, ist aber %1</translation>
    </message>
    <message>
        <source>must not be negative, but is %1</source>
        <translation>darf nicht negativ sein, ist aber %1</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>muss true oder false sein</translation>
    </message>
    <message>
        <source>the prior is empty: the highest value must be above the lowest</source>
        <translation>der Prior ist leer: der höchste Wert muss über dem niedrigsten liegen</translation>
    </message>
    <message>
        <source>lies more than three standard deviations outside the range</source>
        <translation>liegt mehr als drei Standardabweichungen außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too large or too small</source>
        <translation>&apos;%1&apos; ist zu groß oder zu klein</translation>
    </message>
    <message>
        <source>leaves no time that can be set, given the shortest time and the clock step</source>
        <translation>lässt mit kürzester Zeit und Taktschritt keine einstellbare Zeit übrig</translation>
    </message>
    <message>
        <source>one of the weights must be positive</source>
        <translation>eines der Gewichte muss positiv sein</translation>
    </message>
    <message>
        <source>With a standard deviation, the centre of a normal prior. Leave both empty for a uniform one.</source>
        <translation>Mit einer Standardabweichung die Mitte eines normalverteilten Priors. Beide leer lassen für Gleichverteilung.</translation>
    </message>
    <message>
        <source>The standard deviation of a normal prior, which is cut to the range.</source>
        <translation>Die Standardabweichung eines normalverteilten Priors, der auf den Bereich beschnitten wird.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Shown in results and stored in policies.</source>
        <translation>Erscheint in Ergebnissen und wird in Strategien gespeichert.</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>A note for people; it changes nothing.</source>
        <translation>Eine Notiz für Menschen; sie ändert nichts.</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>The lowest possible frequency, such as 0 or 1 MHz.</source>
        <translation>Die niedrigste mögliche Frequenz, etwa 0 oder 1 MHz.</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>The highest possible frequency. Hz count turns; rad/s and bare numbers are angular.</source>
        <translation>Die höchste mögliche Frequenz. Hz zählen Umläufe; rad/s und bloße Zahlen sind Kreisfrequenzen.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>The coherence time, such as 20 us; inf for no decay; unknown to estimate 1/T2 too.</source>
        <translation>Die Kohärenzzeit, etwa 20 us; inf für keinen Zerfall; unknown, um auch 1/T2 zu schätzen.</translation>
    </message>
    <message>
        <source>Decay exponent</source>
        <translation>Zerfallsexponent</translation>
    </message>
    <message>
        <source>The n of the contrast exp(−(t/T2)^n): 1 for white noise, 2 for slow noise.</source>
        <translation>Das n im Kontrast exp(−(t/T2)^n): 1 für weißes, 2 für langsames Rauschen.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>How far the frequency wanders (one standard deviation) within the drift time.</source>
        <translation>Wie weit die Frequenz in der Driftzeit wandert (eine Standardabweichung).</translation>
    </message>
    <message>
        <source>Drift time</source>
        <translation>Driftzeit</translation>
    </message>
    <message>
        <source>The time over which the drift is stated.</source>
        <translation>Die Zeit, auf die sich die Drift bezieht.</translation>
    </message>
    <message>
        <source>The lowest possible 1/T2, such as 0.09 or 0.05 /us.</source>
        <translation>Das niedrigste mögliche 1/T2, etwa 0,09 oder 0,05 /us.</translation>
    </message>
    <message>
        <source>The highest possible 1/T2.</source>
        <translation>Das höchste mögliche 1/T2.</translation>
    </message>
    <message>
        <source>Weight of ω</source>
        <translation>Gewicht von ω</translation>
    </message>
    <message>
        <source>The factor on the frequency&apos;s variance in the risk.</source>
        <translation>Der Faktor der Frequenzvarianz im Risiko.</translation>
    </message>
    <message>
        <source>Weight of 1/T2</source>
        <translation>Gewicht von 1/T2</translation>
    </message>
    <message>
        <source>The factor on the decay rate&apos;s variance in the risk.</source>
        <translation>Der Faktor der Varianz der Zerfallsrate im Risiko.</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>Experimente</translation>
    </message>
    <message>
        <source>An episode ends after this many experiments.</source>
        <translation>Eine Episode endet nach so vielen Experimenten.</translation>
    </message>
    <message>
        <source>Total time</source>
        <translation>Gesamtzeit</translation>
    </message>
    <message>
        <source>An episode ends when this time is spent; inf if only experiments count.</source>
        <translation>Eine Episode endet, wenn diese Zeit verbraucht ist; inf, wenn nur Experimente zählen.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Projective shots give 0 or 1; photon counting gives a Poisson number.</source>
        <translation>Projektive Schüsse ergeben 0 oder 1; Photonenzählung ergibt eine Poisson-Zahl.</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>Schüsse</translation>
    </message>
    <message>
        <source>Repetitions with the same settings that make one experiment.</source>
        <translation>Wiederholungen mit denselben Einstellungen, die ein Experiment bilden.</translation>
    </message>
    <message>
        <source>Phase control</source>
        <translation>Phasensteuerung</translation>
    </message>
    <message>
        <source>Whether the phase φ in cos(ωt + φ) can be chosen for each experiment.</source>
        <translation>Ob die Phase φ in cos(ωt + φ) für jedes Experiment wählbar ist.</translation>
    </message>
    <message>
        <source>Dead time per shot</source>
        <translation>Totzeit pro Schuss</translation>
    </message>
    <message>
        <source>Preparation and readout, charged to the budget for every shot.</source>
        <translation>Präparation und Auslesen, für jeden Schuss vom Budget abgezogen.</translation>
    </message>
    <message>
        <source>Charge t per shot</source>
        <translation>t pro Schuss zählen</translation>
    </message>
    <message>
        <source>Charge the precession time for every shot, not once per experiment.</source>
        <translation>Die Präzessionszeit für jeden Schuss zählen, nicht einmal pro Experiment.</translation>
    </message>
    <message>
        <source>Shortest time</source>
        <translation>Kürzeste Zeit</translation>
    </message>
    <message>
        <source>The shortest precession time that the controller can set.</source>
        <translation>Die kürzeste Präzessionszeit, die die Steuerung einstellen kann.</translation>
    </message>
    <message>
        <source>Longest time</source>
        <translation>Längste Zeit</translation>
    </message>
    <message>
        <source>The longest precession time that the controller can set.</source>
        <translation>Die längste Präzessionszeit, die die Steuerung einstellen kann.</translation>
    </message>
    <message>
        <source>Clock step</source>
        <translation>Taktschritt</translation>
    </message>
    <message>
        <source>Times are whole multiples of this, such as 2 ns; 0 for any time.</source>
        <translation>Zeiten sind ganze Vielfache hiervon, etwa 2 ns; 0 für beliebige Zeiten.</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>The size of the particle filter. The grid engine ignores it.</source>
        <translation>Die Größe des Partikelfilters. Das Gitter ignoriert sie.</translation>
    </message>
    <message>
        <source>the truth %1 lies outside the prior, which runs from %2 to %3</source>
        <translation>der wahre Wert %1 liegt außerhalb des Priors, der von %2 bis %3 reicht</translation>
    </message>
    <message>
        <source>information limit</source>
        <translation>Informationsschranke</translation>
    </message>
    <message>
        <source>Cramér–Rao estimate</source>
        <translation>Cramér–Rao-Schätzung</translation>
    </message>
    <message>
        <source>quantum limit</source>
        <translation>Quantenschranke</translation>
    </message>
    <message>
        <source>Van Trees limit</source>
        <translation>Van-Trees-Schranke</translation>
    </message>
    <message>
        <source>the number of episodes must lie between 1 and %1, but is %2</source>
        <translation>die Zahl der Episoden muss zwischen 1 und %1 liegen, ist aber %2</translation>
    </message>
    <message>
        <source>an analogue signal is fitted on the grid only</source>
        <translation>ein Analogsignal wird nur auf dem Gitter angepasst</translation>
    </message>
    <message>
        <source>the policy was trained on &apos;%1&apos;, and its inputs do not fit &apos;%2&apos;</source>
        <translation>die Strategie wurde auf &apos;%1&apos; trainiert, und ihre Eingaben passen nicht zu &apos;%2&apos;</translation>
    </message>
    <message>
        <source>the policy was trained on &apos;%1&apos;, whose settings differ from these; it may do poorly</source>
        <translation>die Strategie wurde auf &apos;%1&apos; mit anderen Einstellungen trainiert; sie kann schlecht abschneiden</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot serve as a warm-up. %2</source>
        <translation>&apos;%1&apos; kann nicht zum Aufwärmen dienen. %2</translation>
    </message>
    <message>
        <source>the fringe at time %1 is too fine for the grid; check the time, narrow the prior or use the engine smc</source>
        <translation>die Schwingung bei der Zeit %1 ist zu fein für das Gitter; prüfen Sie die Zeit, verengen Sie den Prior oder nutzen Sie smc</translation>
    </message>
    <message>
        <source>the number of particles must lie between 2 and %1, but is %2</source>
        <translation>die Zahl der Partikel muss zwischen 2 und %1 liegen, ist aber %2</translation>
    </message>
    <message>
        <source>the likelihood of this experiment is not a number</source>
        <translation>die Likelihood dieses Experiments ist keine Zahl</translation>
    </message>
    <message>
        <source>a drifting frequency needs the engine smc, without Metropolis moves</source>
        <translation>eine driftende Frequenz braucht das Verfahren smc ohne Metropolis-Schritte</translation>
    </message>
    <message>
        <source>a sweep needs at least 8 different times</source>
        <translation>ein Sweep braucht mindestens 8 verschiedene Zeiten</translation>
    </message>
    <message>
        <source>the signal is constant, so there is no fringe to fit</source>
        <translation>das Signal ist konstant, es gibt also nichts anzupassen</translation>
    </message>
    <message>
        <source>the sweep spans too many fringes of the prior&apos;s range; check the time unit, or narrow the prior</source>
        <translation>der Sweep umfasst zu viele Schwingungen im Bereich des Priors; prüfen Sie die Zeiteinheit oder verengen Sie den Prior</translation>
    </message>
    <message>
        <source>Times that grow by 9/8 with each experiment</source>
        <translation>Zeiten, die mit jedem Experiment um 9/8 wachsen</translation>
    </message>
    <message>
        <source>The inverse of the posterior&apos;s standard deviation</source>
        <translation>Der Kehrwert der Standardabweichung des Posteriors</translation>
    </message>
    <message>
        <source>Particle guess: the inverse distance of two draws from the posterior</source>
        <translation>Partikel-Raten: der inverse Abstand zweier Ziehungen aus dem Posterior</translation>
    </message>
    <message>
        <source>The inverse of σ + 1/T2</source>
        <translation>Der Kehrwert von σ + 1/T2</translation>
    </message>
    <message>
        <source>A schedule optimised beforehand, which ignores the outcomes</source>
        <translation>Ein vorab optimierter Plan, der die Ergebnisse ignoriert</translation>
    </message>
    <message>
        <source>The best shipped policy: a network that guides a look-ahead</source>
        <translation>Die beste mitgelieferte Strategie: ein Netz, das eine Vorausschau lenkt</translation>
    </message>
    <message>
        <source>no policy ships for &apos;%1&apos;; train one, or use lookahead</source>
        <translation>für &apos;%1&apos; wird keine Strategie mitgeliefert; trainieren Sie eine oder nutzen Sie lookahead</translation>
    </message>
    <message>
        <source>the power in &apos;%1&apos; must be a number between 0.05 and 4</source>
        <translation>die Potenz in &apos;%1&apos; muss eine Zahl zwischen 0.05 und 4 sein</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a heuristic nor a policy file. %2</source>
        <translation>&apos;%1&apos; ist weder eine Heuristik noch eine Strategiedatei. %2</translation>
    </message>
    <message>
        <source>its parts do not fit together</source>
        <translation>die Teile passen nicht zusammen</translation>
    </message>
    <message>
        <source>the checkpoint belongs to a training with %1</source>
        <translation>der Zwischenstand gehört zu einem Training mit %1</translation>
    </message>
    <message>
        <source>the checkpoint belongs to another environment</source>
        <translation>der Zwischenstand gehört zu einer anderen Umgebung</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given twice</source>
        <translation>&apos;%1&apos; ist doppelt angegeben</translation>
    </message>
    <message>
        <source>must be a number, a text, true or false</source>
        <translation>muss eine Zahl, ein Text, true oder false sein</translation>
    </message>
    <message>
        <source>%1: the file has more than the limit of %2 dots</source>
        <translation>%1: die Datei hat mehr als die erlaubten %2 Punkte</translation>
    </message>
    <message>
        <source>%1:%2: not valid TOML (%3)</source>
        <translation>%1:%2: kein gültiges TOML (%3)</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a built-in environment nor a file. %2</source>
        <translation>&apos;%1&apos; ist weder eine eingebaute Umgebung noch eine Datei. %2</translation>
    </message>
    <message>
        <source>A policy from the paper recipe cannot go into a C header. Use TorchScript or ONNX, or export a fast policy.</source>
        <translation>Eine Strategie nach dem Rezept des Artikels passt in keinen C-Header. Nutzen Sie TorchScript oder ONNX oder exportieren Sie eine schnelle Strategie.</translation>
    </message>
    <message>
        <source>The C header&apos;s grid cannot follow a drifting frequency. Use TorchScript or ONNX, or &apos;larmor-cli serve&apos;.</source>
        <translation>Das Gitter des C-Headers kann einer driftenden Frequenz nicht folgen. Nutzen Sie TorchScript, ONNX oder &apos;larmor-cli serve&apos;.</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: it is not a regular file</source>
        <translation>&apos;%1&apos; kann nicht geschrieben werden: es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: %2</source>
        <translation>&apos;%1&apos; kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>the file name is empty</source>
        <translation>der Dateiname ist leer</translation>
    </message>
    <message>
        <source>cannot read &apos;%1&apos;: %2</source>
        <translation>&apos;%1&apos; kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>%1: the file is larger than the limit of %2 KiB</source>
        <translation>%1: die Datei ist größer als die erlaubten %2 KiB</translation>
    </message>
    <message>
        <source>this is version %1 of the format %2, from a newer Larmor; this one reads up to version %3</source>
        <translation>dies ist Version %1 des Formats %2 aus einem neueren Larmor; dieses liest bis Version %3</translation>
    </message>
    <message>
        <source>there are more than %1 entries</source>
        <translation>es gibt mehr als %1 Einträge</translation>
    </message>
    <message>
        <source>not valid JSON, or cut short (%1)</source>
        <translation>kein gültiges JSON oder abgeschnitten (%1)</translation>
    </message>
    <message>
        <source>nested deeper than the limit of %1</source>
        <translation>tiefer verschachtelt als die erlaubten %1 Ebenen</translation>
    </message>
    <message>
        <source>this is not a %1 file</source>
        <translation>dies ist keine %1-Datei</translation>
    </message>
    <message>
        <source>must be an object</source>
        <translation>muss ein Objekt sein</translation>
    </message>
    <message>
        <source>must be a list</source>
        <translation>muss eine Liste sein</translation>
    </message>
    <message>
        <source>must be text</source>
        <translation>muss Text sein</translation>
    </message>
    <message>
        <source>another process is writing to &apos;%1&apos;</source>
        <translation>ein anderer Prozess schreibt in &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already holds data; give --resume to go on with it, or choose another name</source>
        <translation>&apos;%1&apos; enthält schon Daten; mit --resume fortfahren oder einen anderen Namen wählen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be resumed: its first line is not &apos;%2&apos;</source>
        <translation>&apos;%1&apos; kann nicht fortgesetzt werden: die erste Zeile ist nicht &apos;%2&apos;</translation>
    </message>
    <message>
        <source>must name the inputs and the outputs</source>
        <translation>muss Eingaben und Ausgaben nennen</translation>
    </message>
    <message>
        <source>has %1 entries where %2 are needed</source>
        <translation>hat %1 Einträge, nötig sind %2</translation>
    </message>
    <message>
        <source>are not those of this kind of policy</source>
        <translation>sind nicht die dieser Art von Strategie</translation>
    </message>
    <message>
        <source>must have %1 inputs and %2 actions</source>
        <translation>muss %1 Eingaben und %2 Aktionen haben</translation>
    </message>
    <message>
        <source>line %1 is longer than the limit of %2 bytes</source>
        <translation>Zeile %1 ist länger als die erlaubten %2 Bytes</translation>
    </message>
    <message>
        <source>the file has more than the limit of %1 lines</source>
        <translation>die Datei hat mehr als die erlaubten %1 Zeilen</translation>
    </message>
    <message>
        <source>the column &apos;%1&apos; is not used</source>
        <translation>die Spalte &apos;%1&apos; wird nicht verwendet</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>a quote is not closed</source>
        <translation>ein Anführungszeichen wird nicht geschlossen</translation>
    </message>
    <message>
        <source>there are %1 values where the header has %2</source>
        <translation>es gibt %1 Werte, die Kopfzeile hat %2</translation>
    </message>
    <message>
        <source>the times have no unit; write one in the header, as in &apos;time (ns)&apos;, or give --time-unit</source>
        <translation>die Zeiten haben keine Einheit; schreiben Sie eine in die Kopfzeile, etwa &apos;time (ns)&apos;, oder geben Sie --time-unit an</translation>
    </message>
    <message>
        <source>the header says that the times are in %1, but --time-unit says %2</source>
        <translation>laut Kopfzeile sind die Zeiten in %1, laut --time-unit in %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a unit of this quantity; use one of %2</source>
        <translation>&apos;%1&apos; ist keine Einheit dieser Größe; möglich sind %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could have a decimal mark or grouped thousands; give --decimal point or --decimal comma</source>
        <translation>&apos;%1&apos; kann ein Dezimal- oder ein Tausenderzeichen enthalten; geben Sie --decimal point oder --decimal comma an</translation>
    </message>
    <message>
        <source>column %1 is empty</source>
        <translation>Spalte %1 ist leer</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number</source>
        <translation>&apos;%1&apos; ist keine Zahl</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number</source>
        <translation>&apos;%1&apos; ist keine ganze Zahl</translation>
    </message>
    <message>
        <source>the file does not say how many shots each row counts; add a column &apos;shots&apos;, or give --shots</source>
        <translation>die Datei sagt nicht, wie viele Schüsse jede Zeile zählt; ergänzen Sie eine Spalte &apos;shots&apos; oder geben Sie --shots an</translation>
    </message>
    <message>
        <source>no line has the %1 columns that --columns names</source>
        <translation>keine Zeile hat die %1 Spalten, die --columns nennt</translation>
    </message>
    <message>
        <source>line %1: several columns could hold the same thing; say which with --columns, such as time,skip,signal</source>
        <translation>Zeile %1: mehrere Spalten könnten dasselbe enthalten; wählen Sie mit --columns, etwa time,skip,signal</translation>
    </message>
    <message>
        <source>the environment has no phase control</source>
        <translation>die Umgebung hat keine Phasensteuerung</translation>
    </message>
    <message>
        <source>95% region: within %1 and %2</source>
        <translation>95%-Bereich: innerhalb von %1 und %2</translation>
    </message>
    <message>
        <source>95% region: %1 intervals within %2</source>
        <translation>95%-Bereich: %1 Intervalle innerhalb von %2</translation>
    </message>
    <message>
        <source>95% region: %1</source>
        <translation>95%-Bereich: %1</translation>
    </message>
    <message>
        <source>%1 chose %2 of its %3 times so long that no grid resolves the fringe; those outcomes were left out.</source>
        <translation>„%1“ wählte %2 von %3 Zeiten so lang, dass kein Gitter die Schwingung auflöst; diese Ergebnisse wurden ausgelassen.</translation>
    </message>
    <message>
        <source>the truth needs %1 value(s) here, separated by a comma</source>
        <translation>der wahre Wert braucht hier %1 Zahl(en), durch Komma getrennt</translation>
    </message>
    <message>
        <source>the workspace is too large to be saved; compare fewer episodes, or delete policies</source>
        <translation>der Arbeitsbereich ist zu groß zum Speichern; vergleichen Sie weniger Episoden oder löschen Sie Strategien</translation>
    </message>
    <message>
        <source>the time must lie between 0 and %1, but is %2</source>
        <translation>die Zeit muss zwischen 0 und %1 liegen, ist aber %2</translation>
    </message>
    <message>
        <source>the phase %1 is out of range</source>
        <translation>die Phase %1 liegt außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>shots must lie between 1 and %1, but is %2</source>
        <translation>shots muss zwischen 1 und %1 liegen, ist aber %2</translation>
    </message>
    <message>
        <source>this outcome is impossible at time 0; if the readout makes errors, set them in the environment</source>
        <translation>dieses Ergebnis ist bei der Zeit 0 unmöglich; macht das Auslesen Fehler, tragen Sie sie in der Umgebung ein</translation>
    </message>
    <message>
        <source>Bright rate</source>
        <translation>Helle Rate</translation>
    </message>
    <message>
        <source>Mean photons per shot in state 0.</source>
        <translation>Mittlere Photonenzahl pro Schuss im Zustand 0.</translation>
    </message>
    <message>
        <source>Dark rate</source>
        <translation>Dunkle Rate</translation>
    </message>
    <message>
        <source>Mean photons per shot in state 1.</source>
        <translation>Mittlere Photonenzahl pro Schuss im Zustand 1.</translation>
    </message>
    <message>
        <source>Error on 0</source>
        <translation>Fehler bei 0</translation>
    </message>
    <message>
        <source>The probability of reading 1 when the qubit is in state 0.</source>
        <translation>Die Wahrscheinlichkeit, 1 zu lesen, wenn das Qubit im Zustand 0 ist.</translation>
    </message>
    <message>
        <source>Error on 1</source>
        <translation>Fehler bei 1</translation>
    </message>
    <message>
        <source>The probability of reading 0 when the qubit is in state 1.</source>
        <translation>Die Wahrscheinlichkeit, 0 zu lesen, wenn das Qubit im Zustand 1 ist.</translation>
    </message>
    <message>
        <source>error0 and error1 must add up to less than 1</source>
        <translation>error0 und error1 müssen zusammen unter 1 liegen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds another study (scale %2, seed %3, %4); choose a new directory</source>
        <translation>&apos;%1&apos; enthält eine andere Studie (Umfang %2, Startwert %3, %4); wählen Sie ein neues Verzeichnis</translation>
    </message>
    <message>
        <source>the task %1 has not finished; run the study again to finish it</source>
        <translation>die Aufgabe %1 ist nicht fertig; starten Sie die Studie erneut, um sie abzuschließen</translation>
    </message>
    <message>
        <source>Did you mean &apos;%1&apos;?</source>
        <translation>Meinten Sie &apos;%1&apos;?</translation>
    </message>
    <message>
        <source>The choices are: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>iterations, minutes, runs and warm-up must not be negative</source>
        <translation>Iterationen, Minuten, Läufe und Aufwärmphase dürfen nicht negativ sein</translation>
    </message>
    <message>
        <source>the warm-up leaves no experiment to the network</source>
        <translation>die Aufwärmphase lässt dem Netz kein Experiment übrig</translation>
    </message>
    <message>
        <source>the paper recipe has no guided policies</source>
        <translation>das Rezept des Artikels kennt keine gelenkten Strategien</translation>
    </message>
    <message>
        <source>only TRPO that starts from a new network can imitate a teacher</source>
        <translation>nur TRPO mit einem neuen Netz kann einen Lehrer nachahmen</translation>
    </message>
    <message>
        <source>the policy to start from was made with the other recipe</source>
        <translation>die Ausgangsstrategie wurde mit dem anderen Rezept erstellt</translation>
    </message>
    <message>
        <source>line %1 is in an unknown encoding; save the file as UTF-8</source>
        <translation>Zeile %1 hat eine unbekannte Kodierung; speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds an unfinished training; give --resume to go on with it, or delete it</source>
        <translation>&apos;%1&apos; enthält ein unfertiges Training; mit --resume fortfahren oder die Datei löschen</translation>
    </message>
    <message>
        <source>The risk includes the variance of 1/T2.</source>
        <translation>Das Risiko enthält die Varianz von 1/T2.</translation>
    </message>
    <message>
        <source>applies only with %1 = &quot;%2&quot;</source>
        <translation>gilt nur mit %1 = &quot;%2&quot;</translation>
    </message>
    <message>
        <source>needs a unit, since omega.max has one</source>
        <translation>braucht eine Einheit, da omega.max eine hat</translation>
    </message>
    <message>
        <source>has a unit, but omega.max has none</source>
        <translation>hat eine Einheit, omega.max aber nicht</translation>
    </message>
    <message>
        <source>is missing: an unknown T2 needs a range for 1/T2</source>
        <translation>fehlt: Ein unbekanntes T2 braucht einen Bereich für 1/T2</translation>
    </message>
    <message>
        <source>%1:%2: a quantity with a unit needs quotes, as in &quot;20 us&quot;</source>
        <translation>%1:%2: Eine Größe mit Einheit braucht Anführungszeichen, wie in &quot;20 us&quot;</translation>
    </message>
    <message>
        <source>this is not a text file; save a spreadsheet as CSV first</source>
        <translation>Dies ist keine Textdatei; speichern Sie eine Tabelle zuerst als CSV</translation>
    </message>
    <message>
        <source>the prior holds both ω and −ω, which look alike without phase control.</source>
        <translation>Der Prior enthält ω und −ω, die ohne Phasensteuerung gleich aussehen.</translation>
    </message>
    <message>
        <source>the total time is shorter than one experiment, which takes at least %1.</source>
        <translation>Die Gesamtzeit ist kürzer als ein Experiment, das mindestens %1 dauert.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a decimal point instead of the comma</source>
        <translation>&apos;%1&apos; braucht einen Dezimalpunkt statt des Kommas</translation>
    </message>
    <message>
        <source>only the engine smc has a kernel to choose</source>
        <translation>nur das Verfahren smc hat einen wählbaren Kern</translation>
    </message>
    <message>
        <source>a policy file holds its own environment; leave out --environment</source>
        <translation>eine Strategiedatei enthält ihre eigene Umgebung; lassen Sie --environment weg</translation>
    </message>
    <message>
        <source>%1 lies at an end of the prior&apos;s range, and the true value may lie outside it</source>
        <translation>%1 liegt am Rand des Prior-Bereichs, und der wahre Wert kann außerhalb liegen</translation>
    </message>
    <message>
        <source>experiments left out because their fringes are too fine for the grid: %1. The fit is not checked. Narrow the prior or use the engine smc.</source>
        <translation>ausgelassene Experimente, deren Schwingung zu fein für das Gitter ist: %1. Die Anpassung wird nicht geprüft. Engen Sie den Prior ein oder verwenden Sie smc.</translation>
    </message>
    <message>
        <source>the fit of an analogue signal ignores drift</source>
        <translation>die Anpassung eines analogen Signals berücksichtigt keine Drift</translation>
    </message>
    <message>
        <source>writing &apos;%1&apos; would replace a file that this command reads</source>
        <translation>das Schreiben von &apos;%1&apos; würde eine Datei ersetzen, die dieser Befehl liest</translation>
    </message>
    <message>
        <source>the times have no unit, and are read as seconds</source>
        <translation>die Zeiten haben keine Einheit und werden als Sekunden gelesen</translation>
    </message>
    <message>
        <source>the row has %1 shots, but --shots says %2</source>
        <translation>die Zeile hat %1 Schüsse, aber --shots gibt %2 an</translation>
    </message>
    <message>
        <source>line %1 has numbers above the header in line %2; put a # before it if it holds no data</source>
        <translation>Zeile %1 enthält Zahlen oberhalb der Kopfzeile in Zeile %2; stellen Sie ein # voran, falls sie keine Daten enthält</translation>
    </message>
    <message>
        <source>bright must be above dark</source>
        <translation>bright muss über dark liegen</translation>
    </message>
    <message>
        <source>the clock step is too long to tell all frequencies of the prior apart. Is the range that of the detuning?</source>
        <translation>der Taktschritt ist zu lang, um alle Frequenzen des Priors zu unterscheiden. Ist der Bereich der der Verstimmung?</translation>
    </message>
    <message>
        <source>The environment that gives the outcomes, while policy and posterior believe ENV</source>
        <translation>Die Umgebung, aus der die Ergebnisse stammen, während Strategie und Posterior an ENV glauben</translation>
    </message>
    <message>
        <source>The exact grid (the default for a Ramsey sensor without drift) or the particle filter</source>
        <translation>Das exakte Gitter (Vorgabe für einen Ramsey-Sensor ohne Drift) oder der Partikelfilter</translation>
    </message>
    <message>
        <source>The true parameters between commas; drawn from the prior if left out</source>
        <translation>Die wahren Parameter, durch Kommas getrennt; sonst aus dem Prior gezogen</translation>
    </message>
    <message>
        <source>Signal: offset %1, gain %2</source>
        <translation>Signal: Offset %1, Verstärkung %2</translation>
    </message>
    <message>
        <source>The role of each column, such as time,skip,signal or time,i,q or bright,dark,signal</source>
        <translation>Die Rolle jeder Spalte, etwa time,skip,signal oder time,i,q oder bright,dark,signal</translation>
    </message>
    <message>
        <source>The arrays of a binary file that make the table, such as delays,trace</source>
        <translation>Die Arrays einer Binärdatei, die die Tabelle bilden, etwa delays,trace</translation>
    </message>
    <message>
        <source>The qubit to read, if the file has several</source>
        <translation>Das zu lesende Qubit, falls die Datei mehrere enthält</translation>
    </message>
    <message>
        <source>The first and last value of an even sweep that the file lacks, such as 0:2us</source>
        <translation>Erster und letzter Wert eines gleichmäßigen Sweeps, der in der Datei fehlt, etwa 0:2us</translation>
    </message>
    <message>
        <source>How many rows at the end to leave out; without it, they are found from the signal</source>
        <translation>Wie viele Zeilen am Ende entfallen; sonst werden sie am Signal erkannt</translation>
    </message>
    <message>
        <source>Write the environment that these data suggest to this file</source>
        <translation>Die Umgebung, die diese Daten nahelegen, in diese Datei schreiben</translation>
    </message>
    <message>
        <source>coverage</source>
        <translation>Überdeckung</translation>
    </message>
    <message>
        <source>The outcomes come from %1, so only the true error and the coverage count.</source>
        <translation>Die Ergebnisse stammen aus %1, daher zählen nur der wahre Fehler und die Überdeckung.</translation>
    </message>
    <message>
        <source>Also print the sensitivity to a field, for a ratio such as &quot;28.025 GHz/T&quot;</source>
        <translation>Auch die Feldempfindlichkeit ausgeben, für ein Verhältnis wie &quot;28.025 GHz/T&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no network, so it can be exported only with --format table</source>
        <translation>&apos;%1&apos; ist kein Netz und lässt sich nur mit --format table exportieren</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs --environment</source>
        <translation>&apos;%1&apos; braucht --environment</translation>
    </message>
    <message>
        <source>%1 applies only to --format %2</source>
        <translation>%1 gilt nur für --format %2</translation>
    </message>
    <message>
        <source>Write a policy as a C header, a table of states, ONNX or TorchScript</source>
        <translation>Eine Strategie als C-Header, Zustandstabelle, ONNX oder TorchScript schreiben</translation>
    </message>
    <message>
        <source>A policy file, or with --environment trained-fast; for a table, any heuristic</source>
        <translation>Eine Strategiedatei, oder mit --environment trained-fast; für eine Tabelle jede Heuristik</translation>
    </message>
    <message>
        <source>For which a named heuristic is exported</source>
        <translation>Für die eine benannte Heuristik exportiert wird</translation>
    </message>
    <message>
        <source>Starts the names in a C header, in place of larmor</source>
        <translation>Beginnt die Namen in einem C-Header, anstelle von larmor</translation>
    </message>
    <message>
        <source>Of an ONNX model; single if left out</source>
        <translation>Eines ONNX-Modells; ohne Angabe single</translation>
    </message>
    <message>
        <source>The most rows of a table; %1 if left out</source>
        <translation>Die höchste Zeilenzahl einer Tabelle; ohne Angabe %1</translation>
    </message>
    <message>
        <source>How many measure the heuristic behind a table; %1 if left out</source>
        <translation>Wie viele die Heuristik hinter einer Tabelle messen; ohne Angabe %1</translation>
    </message>
    <message>
        <source>%1 episodes each, seed %2</source>
        <translation>je %1 Episoden, Startwert %2</translation>
    </message>
    <message>
        <source>Evaluate heuristics for each value of a setting</source>
        <translation>Heuristiken für jeden Wert einer Einstellung auswerten</translation>
    </message>
    <message>
        <source>The setting and its values, as KEY=A,B,…</source>
        <translation>Die Einstellung und ihre Werte, als KEY=A,B,…</translation>
    </message>
    <message>
        <source>Vary only the sensor, and keep what is believed of it</source>
        <translation>Nur den Sensor ändern und die Annahmen über ihn beibehalten</translation>
    </message>
    <message>
        <source>Train each policy further for this many minutes at each value</source>
        <translation>Jede Strategie bei jedem Wert so viele Minuten weitertrainieren</translation>
    </message>
    <message>
        <source>After the budget, go on with experiments that test the model</source>
        <translation>Nach dem Budget mit Experimenten fortfahren, die das Modell prüfen</translation>
    </message>
    <message>
        <source>A batch of the paper&apos;s TRPO: 1000 episodes, or 1024 steps</source>
        <translation>Ein Stapel im TRPO des Artikels: 1000 Episoden oder 1024 Schritte</translation>
    </message>
    <message>
        <source>imitation, epoch %1</source>
        <translation>Imitation, Epoche %1</translation>
    </message>
    <message>
        <source>, held-out loss %1</source>
        <translation>, Verlust auf Prüfdaten %1</translation>
    </message>
    <message>
        <source>Fast decides in microseconds; guided steers a thorough look-ahead and has the lower risk</source>
        <translation>Fast entscheidet in Mikrosekunden; guided lenkt eine gründliche Vorausschau und hat das kleinere Risiko</translation>
    </message>
    <message>
        <source>Imitate for this many epochs, instead of until the loss settles</source>
        <translation>So viele Epochen imitieren, statt bis der Verlust sich beruhigt</translation>
    </message>
    <message>
        <source>a supplied mean needs version 2</source>
        <translation>ein vom Programm gelieferter Mittelwert braucht Version 2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no name: use letters, digits and _, with no digit first</source>
        <translation>&apos;%1&apos; ist kein Name: erlaubt sind Buchstaben, Ziffern und _, ohne Ziffer am Anfang</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; is taken</source>
        <translation>der Name &apos;%1&apos; ist vergeben</translation>
    </message>
    <message>
        <source>they do not vary under the prior</source>
        <translation>sie ändern sich unter dem Prior nicht</translation>
    </message>
    <message>
        <source>is shorter than the quickest experiment, which takes %1</source>
        <translation>ist kürzer als das schnellste Experiment, das %1 dauert</translation>
    </message>
    <message>
        <source>the dimensions do not match: this is %1, but the range is %2</source>
        <translation>die Dimensionen passen nicht: dies ist %1, der Bereich aber %2</translation>
    </message>
    <message>
        <source>a periodic parameter has a uniform prior; shape it with a joint prior</source>
        <translation>ein periodischer Parameter hat einen flachen Prior; formen Sie ihn mit einem gemeinsamen Prior</translation>
    </message>
    <message>
        <source>the highest value must be above the lowest</source>
        <translation>der höchste Wert muss über dem niedrigsten liegen</translation>
    </message>
    <message>
        <source>must be positive, and no larger than the range</source>
        <translation>muss positiv und höchstens so groß wie der Bereich sein</translation>
    </message>
    <message>
        <source>there must be between 1 and %1, but there are %2</source>
        <translation>es müssen 1 bis %1 sein, es sind aber %2</translation>
    </message>
    <message>
        <source>the dimensions do not match: &quot;%1&quot; is %2, but must be %3</source>
        <translation>die Dimensionen passen nicht: &quot;%1&quot; ist %2, muss aber %3 sein</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must not depend on a control</source>
        <translation>&quot;%1&quot; darf von keiner Stellgröße abhängen</translation>
    </message>
    <message>
        <source>the supplied function</source>
        <translation>die gelieferte Funktion</translation>
    </message>
    <message>
        <source>&quot;%1&quot; depends on no parameter</source>
        <translation>&quot;%1&quot; hängt von keinem Parameter ab</translation>
    </message>
    <message>
        <source>is missing: a time budget needs the duration of an experiment</source>
        <translation>fehlt: ein Zeitbudget braucht die Dauer eines Experiments</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must not depend on a parameter, since the cost of an experiment must be known</source>
        <translation>&quot;%1&quot; darf von keinem Parameter abhängen, da die Kosten eines Experiments bekannt sein müssen</translation>
    </message>
    <message>
        <source>The photon counts are approximated by normal readings with the same variance.</source>
        <translation>Die Photonenzahlen werden durch normalverteilte Messwerte gleicher Varianz genähert.</translation>
    </message>
    <message>
        <source>The drift is left out.</source>
        <translation>Die Drift entfällt.</translation>
    </message>
    <message>
        <source>is too large or too small for the range</source>
        <translation>ist für den Bereich zu groß oder zu klein</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>How much longer the qubit precesses than the time that is set, as through the pulses&apos; length.</source>
        <translation>Wie viel länger das Qubit präzediert als eingestellt, etwa durch die Pulslänge.</translation>
    </message>
    <message>
        <source>Phase offset</source>
        <translation>Phasenversatz</translation>
    </message>
    <message>
        <source>A known phase in rad that adds to the fringe&apos;s.</source>
        <translation>Eine bekannte Phase in rad, die zur Phase der Schwingung hinzukommt.</translation>
    </message>
    <message>
        <source>The lower end of the range, such as 0 or 1 MHz.</source>
        <translation>Das untere Ende des Bereichs, etwa 0 oder 1 MHz.</translation>
    </message>
    <message>
        <source>The upper end of the range. Hz is 1/s, with no hidden 2π.</source>
        <translation>Das obere Ende des Bereichs. Hz ist 1/s, ohne verstecktes 2π.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>The distance between the values that can be set; empty for any value.</source>
        <translation>Der Abstand der einstellbaren Werte; leer für beliebige Werte.</translation>
    </message>
    <message>
        <source>Periodic</source>
        <translation>Periodisch</translation>
    </message>
    <message>
        <source>Whether both ends of the range are the same, as for an angle.</source>
        <translation>Ob beide Enden des Bereichs gleich sind, wie bei einem Winkel.</translation>
    </message>
    <message>
        <source>A known quantity, such as 0.5 us.</source>
        <translation>Eine bekannte Größe, etwa 0.5 us.</translation>
    </message>
    <message>
        <source>A part that other formulas can use by its name.</source>
        <translation>Ein Teil, den andere Formeln über seinen Namen verwenden können.</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>A shot gives 0 or 1, a count, or a reading with normal noise.</source>
        <translation>Ein Schuss liefert 0 oder 1, eine Zählung oder einen Messwert mit normalem Rauschen.</translation>
    </message>
    <message>
        <source>The mean of one shot: a probability, a count or a reading.</source>
        <translation>Der Mittelwert eines Schusses: eine Wahrscheinlichkeit, eine Zählung oder ein Messwert.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>For normal outcomes, the standard deviation of one shot.</source>
        <translation>Bei normalen Ergebnissen die Standardabweichung eines Schusses.</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>The time that one experiment takes, with all its shots.</source>
        <translation>Die Zeit, die ein Experiment mit allen Schüssen braucht.</translation>
    </message>
    <message>
        <source>Joint prior</source>
        <translation>Gemeinsamer Prior</translation>
    </message>
    <message>
        <source>A formula that multiplies the priors, such as w0 &lt; w1.</source>
        <translation>Eine Formel, mit der die Prioren multipliziert werden, etwa w0 &lt; w1.</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Zielgrößen</translation>
    </message>
    <message>
        <source>The formulas whose variances add up to the risk; all parameters if empty.</source>
        <translation>Die Formeln, deren Varianzen das Risiko ergeben; leer für alle Parameter.</translation>
    </message>
    <message>
        <source>The size of the particle filter.</source>
        <translation>Die Größe des Partikelfilters.</translation>
    </message>
    <message>
        <source>the two environments give different kinds of outcome</source>
        <translation>die beiden Umgebungen liefern verschiedene Arten von Ergebnissen</translation>
    </message>
    <message>
        <source>only one of the two environments has units</source>
        <translation>nur eine der beiden Umgebungen hat Einheiten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no control &apos;%2&apos;</source>
        <translation>&apos;%1&apos; hat keine Stellgröße &apos;%2&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no parameter or constant &apos;%2&apos;, so the error cannot be measured</source>
        <translation>&apos;%1&apos; hat weder Parameter noch Konstante &apos;%2&apos;, daher ist der Fehler nicht messbar</translation>
    </message>
    <message>
        <source>the joint prior rules this truth out</source>
        <translation>der gemeinsame Prior schließt diesen wahren Wert aus</translation>
    </message>
    <message>
        <source>%1 experiments</source>
        <translation>%1 Experimenten</translation>
    </message>
    <message>
        <source>a time of %1</source>
        <translation>einer Zeit von %1</translation>
    </message>
    <message>
        <source>No clear gain</source>
        <translation>Kein klarer Gewinn</translation>
    </message>
    <message>
        <source>over %1, within three standard errors</source>
        <translation>gegenüber „%1“, innerhalb von drei Standardfehlern</translation>
    </message>
    <message>
        <source>No gain</source>
        <translation>Kein Gewinn</translation>
    </message>
    <message>
        <source>over %1, which does better</source>
        <translation>gegenüber „%1“, was besser abschneidet</translation>
    </message>
    <message>
        <source>%1% less time</source>
        <translation>%1% weniger Zeit</translation>
    </message>
    <message>
        <source>%1% fewer experiments</source>
        <translation>%1% weniger Experimente</translation>
    </message>
    <message>
        <source>than %1: the same precision after %2</source>
        <translation>als %1: dieselbe Genauigkeit nach %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no gyromagnetic ratio; write one such as 28.025 GHz/T</source>
        <translation>&apos;%1&apos; ist kein gyromagnetisches Verhältnis; schreiben Sie etwa 28.025 GHz/T</translation>
    </message>
    <message>
        <source>rms error of %1 with %2 after %3 (%4 episodes)</source>
        <translation>RMS-Fehler von %1 nach %3 (%2, %4 Episoden)</translation>
    </message>
    <message>
        <source>sensitivity at %1</source>
        <translation>Empfindlichkeit bei %1</translation>
    </message>
    <message>
        <source>%1 and %2 tie, within three standard errors.</source>
        <translation>%1 und %2 liegen innerhalb von drei Standardfehlern gleichauf.</translation>
    </message>
    <message>
        <source>%1 loses to %2: its squared error is %3 times as large.</source>
        <translation>%1 verliert gegen „%2“: der quadratische Fehler ist %3-mal so groß.</translation>
    </message>
    <message>
        <source>%1 reaches the final precision of %2 with %3% of the budget.</source>
        <translation>%1 ist mit %3% des Budgets so genau wie %2 am Ende.</translation>
    </message>
    <message>
        <source>the targets differ in dimension, so the risk adds up unlike variances in SI units. List the targets that matter, and scale them.</source>
        <translation>die Zielgrößen haben verschiedene Dimensionen, das Risiko addiert also ungleiche Varianzen in SI-Einheiten. Nennen Sie die wichtigen Zielgrößen und skalieren Sie sie.</translation>
    </message>
    <message>
        <source>the limit of %1 experiments ends an episode after at most %2, before the total time of %3 is spent.</source>
        <translation>die Grenze von %1 Experimenten beendet eine Episode nach höchstens %2, bevor die Gesamtzeit von %3 verbraucht ist.</translation>
    </message>
    <message>
        <source>The sensor differs too much from what is believed of it.</source>
        <translation>Der Sensor weicht zu stark von den Annahmen ab.</translation>
    </message>
    <message>
        <source>This model defeats the filter: use more particles, or narrow the ranges.</source>
        <translation>Dieses Modell überfordert den Filter: nehmen Sie mehr Partikel oder engere Bereiche.</translation>
    </message>
    <message>
        <source>Use more particles.</source>
        <translation>Nehmen Sie mehr Partikel.</translation>
    </message>
    <message>
        <source>Use the grid, more particles or Metropolis moves.</source>
        <translation>Nehmen Sie das Gitter, mehr Partikel oder Metropolis-Schritte.</translation>
    </message>
    <message>
        <source>with %1 the posterior is overconfident: the true squared error is %2 times the risk.</source>
        <translation>mit „%1“ ist der Posterior zu zuversichtlich: der wahre quadratische Fehler ist das %2-Fache des Risikos.</translation>
    </message>
    <message>
        <source>the risk of %1 lies below the %2, which no strategy can beat. Do not trust it: the model or the posterior leaves something out.</source>
        <translation>das Risiko von „%1“ liegt unter einer Schranke (%2), die keine Strategie unterbieten kann. Trauen Sie ihm nicht: Modell oder Posterior lassen etwas aus.</translation>
    </message>
    <message>
        <source>%1 used up the experiments in every episode, so the total time may not have been spent.</source>
        <translation>%1 hat in jeder Episode alle Experimente verbraucht, die Gesamtzeit also womöglich nicht.</translation>
    </message>
    <message>
        <source>cannot load the LibTorch module: %1</source>
        <translation>das LibTorch-Modul lässt sich nicht laden: %1</translation>
    </message>
    <message>
        <source>the prefix &apos;%1&apos; must start with a letter, and have up to %2 of a-z, 0-9 and _</source>
        <translation>das Präfix &apos;%1&apos; muss mit einem Buchstaben beginnen und aus bis zu %2 der Zeichen a-z, 0-9 und _ bestehen</translation>
    </message>
    <message>
        <source>Export it as a table, or run it with &apos;larmor-cli serve&apos;.</source>
        <translation>Exportieren Sie sie als Tabelle, oder führen Sie sie mit &apos;larmor-cli serve&apos; aus.</translation>
    </message>
    <message>
        <source>Run it with &apos;larmor-cli serve&apos;.</source>
        <translation>Führen Sie sie mit &apos;larmor-cli serve&apos; aus.</translation>
    </message>
    <message>
        <source>A guided policy searches the whole posterior for each experiment, so unlike a fast one it cannot go into this format. %1</source>
        <translation>Eine gelenkte Strategie durchsucht für jedes Experiment den ganzen Posterior und passt daher, anders als eine schnelle, nicht in dieses Format. %1</translation>
    </message>
    <message>
        <source>A policy with a warm-up cannot go into this format, because its first experiments are not the network&apos;s. %1</source>
        <translation>Eine Strategie mit Aufwärmphase passt nicht in dieses Format, da ihre ersten Experimente nicht vom Netz stammen. %1</translation>
    </message>
    <message>
        <source>The formulas reach values outside the range of single precision. Export with --precision double.</source>
        <translation>Die Formeln erreichen Werte außerhalb des Bereichs einfacher Genauigkeit. Exportieren Sie mit --precision double.</translation>
    </message>
    <message>
        <source>Single precision is too coarse for the posterior of %1. Export with --precision double, or measure it from a nearby reference value.</source>
        <translation>Einfache Genauigkeit ist für den Posterior von %1 zu grob. Exportieren Sie mit --precision double, oder messen Sie von einem nahen Referenzwert aus.</translation>
    </message>
    <message>
        <source>Single precision loses the phase: ωt reaches %1 rad, which it holds only to %2 rad. Export with --precision double, or measure ω from a nearby reference frequency.</source>
        <translation>Einfache Genauigkeit verliert die Phase: ωt erreicht %1 rad und wird nur auf %2 rad genau gehalten. Exportieren Sie mit --precision double, oder messen Sie ω von einer nahen Referenzfrequenz aus.</translation>
    </message>
    <message>
        <source>The table has %1 states, and a true error of %2 over %3 fresh episodes. The heuristic itself has %4 over %5.</source>
        <translation>Die Tabelle hat %1 Zustände und über %3 neue Episoden einen wahren Fehler von %2. Die Heuristik selbst hat %4 über %5.</translation>
    </message>
    <message>
        <source>The table&apos;s error is %1 times the heuristic&apos;s. More states, or a budget of fewer experiments, bring them closer.</source>
        <translation>Der Fehler der Tabelle ist das %1-Fache dessen der Heuristik. Mehr Zustände oder weniger Experimente verringern den Abstand.</translation>
    </message>
    <message>
        <source>A table needs experiments of one shot with the outcome 0 or 1, and those of &apos;%1&apos; are not.</source>
        <translation>Eine Tabelle braucht Experimente aus einem Schuss mit dem Ergebnis 0 oder 1, und die von &apos;%1&apos; sind es nicht.</translation>
    </message>
    <message>
        <source>%1 − standard error</source>
        <translation>%1 − Standardfehler</translation>
    </message>
    <message>
        <source>%1 + standard error</source>
        <translation>%1 + Standardfehler</translation>
    </message>
    <message>
        <source>a cosine of a frequency times a control</source>
        <translation>einen Kosinus einer Frequenz mal einer Stellgröße</translation>
    </message>
    <message>
        <source>a Ramsey environment with phase control and single projective shots</source>
        <translation>eine Ramsey-Umgebung mit Phasensteuerung und einzelnen projektiven Schüssen</translation>
    </message>
    <message>
        <source>Tries many designs on the posterior and takes the most promising</source>
        <translation>Probiert viele Einstellungen am Posterior und nimmt die aussichtsreichste</translation>
    </message>
    <message>
        <source>The linear scan whose reach, steps and phases suit the budget best</source>
        <translation>Der lineare Sweep, dessen Reichweite, Schritte und Phasen am besten zum Budget passen</translation>
    </message>
    <message>
        <source>The usual linear scan, repeated</source>
        <translation>Der übliche lineare Sweep, wiederholt</translation>
    </message>
    <message>
        <source>Each control at random from its range</source>
        <translation>Jede Stellgröße zufällig aus ihrem Bereich</translation>
    </message>
    <message>
        <source>a Ramsey environment</source>
        <translation>eine Ramsey-Umgebung</translation>
    </message>
    <message>
        <source>The semiclassical Fourier protocol, which reads the frequency bit by bit</source>
        <translation>Das semiklassische Fourier-Protokoll, das die Frequenz Bit für Bit liest</translation>
    </message>
    <message>
        <source>The frequency binary search, which keeps only a mean and a width</source>
        <translation>Die binäre Frequenzsuche, die nur Mittelwert und Breite behält</translation>
    </message>
    <message>
        <source>The rule that was published with this benchmark</source>
        <translation>Die Regel, die mit diesem Benchmark veröffentlicht wurde</translation>
    </message>
    <message>
        <source>one of the benchmarks t1, multipass-phase and pure-state</source>
        <translation>einen der Benchmarks t1, multipass-phase und pure-state</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs %2</source>
        <translation>&apos;%1&apos; braucht %2</translation>
    </message>
    <message>
        <source>The shipped network that decides in microseconds and can be exported</source>
        <translation>Das mitgelieferte Netz, das in Mikrosekunden entscheidet und sich exportieren lässt</translation>
    </message>
    <message>
        <source>%1 cannot change when a training is resumed: the checkpoint has &apos;%2&apos;, not &apos;%3&apos;</source>
        <translation>%1 darf sich beim Fortsetzen nicht ändern: der Zwischenstand hat &apos;%2&apos;, nicht &apos;%3&apos;</translation>
    </message>
    <message>
        <source>the checkpoint belongs to a training with another warm-up</source>
        <translation>der Zwischenstand gehört zu einem Training mit anderer Aufwärmphase</translation>
    </message>
    <message>
        <source>stopped before any iteration had gained; &apos;%1&apos; is unchanged</source>
        <translation>angehalten, bevor eine Iteration etwas gewonnen hat; &apos;%1&apos; bleibt unverändert</translation>
    </message>
    <message>
        <source>must be a table with min and max</source>
        <translation>muss eine Tabelle mit min und max sein</translation>
    </message>
    <message>
        <source>must be a list of formulas, each in quotes</source>
        <translation>muss eine Liste von Formeln sein, jede in Anführungszeichen</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>ist leer</translation>
    </message>
    <message>
        <source>an environment of formulas must start with version = 2</source>
        <translation>eine Umgebung aus Formeln muss mit version = 2 beginnen</translation>
    </message>
    <message>
        <source>a sweep&apos;s settings are written as in sweep:longest=4us,points=40,phases=2</source>
        <translation>die Einstellungen eines Sweeps schreibt man wie in sweep:longest=4us,points=40,phases=2</translation>
    </message>
    <message>
        <source>%1 must be a whole number, 1 or more</source>
        <translation>%1 muss eine ganze Zahl ab 1 sein</translation>
    </message>
    <message>
        <source>longest must be a value of %1, such as %2</source>
        <translation>longest muss ein Wert von %1 sein, etwa %2</translation>
    </message>
    <message>
        <source>only a Ramsey environment has an exact grid; a formula needs the engine smc</source>
        <translation>nur eine Ramsey-Umgebung hat ein exaktes Gitter; eine Formel braucht das Verfahren smc</translation>
    </message>
    <message>
        <source>the paper&apos;s kernel takes one or two parameters, and no periodic one</source>
        <translation>der Kern des Artikels verträgt einen oder zwei Parameter, und keinen periodischen</translation>
    </message>
    <message>
        <source>the sensor has no function for the mean</source>
        <translation>der Sensor hat keine Funktion für den Mittelwert</translation>
    </message>
    <message>
        <source>a rule of one&apos;s own needs a Ramsey environment</source>
        <translation>eine eigene Regel braucht eine Ramsey-Umgebung</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no log of this environment: its first line is not &apos;%2&apos;</source>
        <translation>&apos;%1&apos; ist kein Log dieser Umgebung: die erste Zeile lautet nicht &apos;%2&apos;</translation>
    </message>
    <message>
        <source>a drifting frequency cannot be verified</source>
        <translation>eine driftende Frequenz lässt sich nicht überprüfen</translation>
    </message>
    <message>
        <source>the verification could not rule out %1.</source>
        <translation>die Überprüfung konnte Folgendes nicht ausschließen: %1.</translation>
    </message>
    <message>
        <source>a plain number</source>
        <translation>eine reine Zahl</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a unit; use s, Hz, rad, deg, m, T, G, V, A, W or K, with a prefix such as u or M</source>
        <translation>&apos;%1&apos; ist keine Einheit; erlaubt sind s, Hz, rad, deg, m, T, G, V, A, W und K, mit einem Präfix wie u oder M</translation>
    </message>
    <message>
        <source>a prior must be finite and not negative</source>
        <translation>ein Prior muss endlich und darf nicht negativ sein</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is zero almost everywhere: it leaves less than %2% of the parameters&apos; ranges. Narrow the ranges.</source>
        <translation>&quot;%1&quot; ist fast überall null: es bleiben weniger als %2% der Parameterbereiche. Engen Sie die Bereiche ein.</translation>
    </message>
    <message>
        <source>a target must be finite</source>
        <translation>eine Zielgröße muss endlich sein</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, but %3</source>
        <translation>&quot;%1&quot; ist %2, aber %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2 at %3, but %4</source>
        <translation>&quot;%1&quot; ist %2 bei %3, aber %4</translation>
    </message>
    <message>
        <source>a standard deviation must be positive and finite</source>
        <translation>eine Standardabweichung muss positiv und endlich sein</translation>
    </message>
    <message>
        <source>a probability must lie between 0 and 1</source>
        <translation>eine Wahrscheinlichkeit muss zwischen 0 und 1 liegen</translation>
    </message>
    <message>
        <source>a mean count must not be negative, nor above 1e12 over all shots</source>
        <translation>eine mittlere Zählung darf nicht negativ sein und über alle Schüsse 1e12 nicht übersteigen</translation>
    </message>
    <message>
        <source>a reading must be finite</source>
        <translation>ein Messwert muss endlich sein</translation>
    </message>
    <message>
        <source>a duration must be finite and not negative</source>
        <translation>eine Dauer muss endlich und darf nicht negativ sein</translation>
    </message>
    <message>
        <source>a number, a name or a bracket must come here</source>
        <translation>hier muss eine Zahl, ein Name oder eine Klammer stehen</translation>
    </message>
    <message>
        <source>an operator or &apos;)&apos; must come here</source>
        <translation>hier muss ein Operator oder &apos;)&apos; stehen</translation>
    </message>
    <message>
        <source>an operator such as * must come here</source>
        <translation>hier muss ein Operator wie * stehen</translation>
    </message>
    <message>
        <source>is longer than the limit of %1 characters</source>
        <translation>ist länger als die erlaubten %1 Zeichen</translation>
    </message>
    <message>
        <source>at character %1 of &quot;%2▶%3&quot;: %4</source>
        <translation>bei Zeichen %1 von &quot;%2▶%3&quot;: %4</translation>
    </message>
    <message>
        <source>these formulas depend on each other in a cycle: %1</source>
        <translation>diese Formeln hängen im Kreis voneinander ab: %1</translation>
    </message>
    <message>
        <source>the formulas have more than the limit of %1 operations</source>
        <translation>die Formeln haben mehr als die erlaubten %1 Operationen</translation>
    </message>
    <message>
        <source>the dimensions do not match: &apos;%1&apos; joins %2 and %3</source>
        <translation>die Dimensionen passen nicht: &apos;%1&apos; verbindet %2 und %3</translation>
    </message>
    <message>
        <source>an exponent must be a plain number, but this is %1</source>
        <translation>ein Exponent muss eine reine Zahl sein, dieser ist aber %1</translation>
    </message>
    <message>
        <source>a quantity in %1 needs a constant exponent</source>
        <translation>eine Größe in %1 braucht einen konstanten Exponenten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no function. %2</source>
        <translation>&apos;%1&apos; ist keine Funktion. %2</translation>
    </message>
    <message>
        <source>%1 takes two or more arguments</source>
        <translation>%1 braucht mindestens zwei Argumente</translation>
    </message>
    <message>
        <source>%1 takes one argument</source>
        <translation>%1 braucht ein Argument</translation>
    </message>
    <message>
        <source>the dimensions do not match: %1 needs a plain number, but gets %2</source>
        <translation>die Dimensionen passen nicht: %1 braucht eine reine Zahl, erhält aber %2</translation>
    </message>
    <message>
        <source>%1 is out of range: %2</source>
        <translation>%1 liegt außerhalb des Bereichs: %2</translation>
    </message>
    <message>
        <source>%1 is a count, so it must be a whole number and not negative, but is %2</source>
        <translation>%1 ist eine Zählung und muss ganz und nicht negativ sein, ist aber %2</translation>
    </message>
    <message>
        <source>%1 (%2) is above shots (%3)</source>
        <translation>%1 (%2) ist größer als shots (%3)</translation>
    </message>
    <message>
        <source>the column &apos;%1&apos; is ambiguous, and is read as the phase of the readout; if the controller set it, call it phase in --columns</source>
        <translation>die Spalte &apos;%1&apos; ist zweideutig und wird als Phase des Auslesens gelesen; hat die Steuerung sie gesetzt, nennen Sie sie in --columns phase</translation>
    </message>
    <message>
        <source>the column &apos;%1&apos; is ambiguous, and is read as a phase that the controller set; if it was measured, call it readout-phase in --columns</source>
        <translation>die Spalte &apos;%1&apos; ist zweideutig und wird als gesetzte Phase gelesen; wurde sie gemessen, nennen Sie sie in --columns readout-phase</translation>
    </message>
    <message>
        <source>the bright reference does not differ from the dark level</source>
        <translation>die helle Referenz unterscheidet sich nicht vom dunklen Pegel</translation>
    </message>
    <message>
        <source>a magnitude is negative; convert decibels, or skip the phase with --columns</source>
        <translation>ein Betrag ist negativ; rechnen Sie Dezibel um, oder überspringen Sie die Phase mit --columns</translation>
    </message>
    <message>
        <source>the last %1 rows (%2 to %3 of the data) look like calibration points, and are left out; --calibration-rows 0 keeps them</source>
        <translation>die letzten %1 Zeilen (%2 bis %3 der Daten) sehen wie Kalibrierpunkte aus und entfallen; --calibration-rows 0 behält sie</translation>
    </message>
    <message>
        <source>line %1: the error is negative</source>
        <translation>Zeile %1: der Fehler ist negativ</translation>
    </message>
    <message>
        <source>line %1: a row with a result needs at least one shot</source>
        <translation>Zeile %1: eine Zeile mit Ergebnis braucht mindestens einen Schuss</translation>
    </message>
    <message>
        <source>error bars vanish in %1 of %2 rows, so all rows are weighed by their shots instead</source>
        <translation>in %1 von %2 Zeilen verschwindet der Fehlerbalken, daher werden alle Zeilen nach ihren Schüssen gewichtet</translation>
    </message>
    <message>
        <source>error bars vanish in %1 of %2 rows, as where every shot agreed; those rows get the largest error</source>
        <translation>in %1 von %2 Zeilen verschwindet der Fehlerbalken, etwa wo alle Schüsse übereinstimmten; sie erhalten den größten Fehler</translation>
    </message>
    <message>
        <source>the readout&apos;s phase has no unit, and is read as degrees</source>
        <translation>die Phase des Auslesens hat keine Einheit und wird in Grad gelesen</translation>
    </message>
    <message>
        <source>this %1 file is damaged or cut short</source>
        <translation>diese %1-Datei ist beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>cannot start &apos;%1&apos;: %2</source>
        <translation>&apos;%1&apos; lässt sich nicht starten: %2</translation>
    </message>
    <message>
        <source>this %1 file takes too long to unpack; it may be damaged</source>
        <translation>das Entpacken dieser %1-Datei dauert zu lange; sie ist womöglich beschädigt</translation>
    </message>
    <message>
        <source>this %1 file unpacks to more than the limit; save the sweep in a file of its own</source>
        <translation>diese %1-Datei ist entpackt größer als erlaubt; speichern Sie den Sweep in einer eigenen Datei</translation>
    </message>
    <message>
        <source>unpacks to more than the limit</source>
        <translation>entpackt größer als erlaubt</translation>
    </message>
    <message>
        <source>not numbers</source>
        <translation>keine Zahlen</translation>
    </message>
    <message>
        <source>pickled Python objects, which are never read</source>
        <translation>gepickelte Python-Objekte, die nie gelesen werden</translation>
    </message>
    <message>
        <source>stored in a way that Larmor cannot read</source>
        <translation>auf eine Weise gespeichert, die Larmor nicht lesen kann</translation>
    </message>
    <message>
        <source>cannot use the array %1</source>
        <translation>das Array %1 ist nicht verwendbar</translation>
    </message>
    <message>
        <source>the record is empty: it has no rows of data</source>
        <translation>die Aufzeichnung ist leer: sie hat keine Datenzeilen</translation>
    </message>
    <message>
        <source>the array %1 does not fit a table of %2 rows and at most %3 columns</source>
        <translation>das Array %1 passt nicht in eine Tabelle mit %2 Zeilen und höchstens %3 Spalten</translation>
    </message>
    <message>
        <source>there is no array &apos;%1&apos;; the file has %2</source>
        <translation>es gibt kein Array &apos;%1&apos;; die Datei hat %2</translation>
    </message>
    <message>
        <source>the file holds a record for each of %1; choose one with --qubit, or its arrays with --arrays</source>
        <translation>die Datei enthält je eine Aufzeichnung für %1; wählen Sie eine mit --qubit oder ihre Arrays mit --arrays</translation>
    </message>
    <message>
        <source>the table is larger than the limit of %1 KiB</source>
        <translation>die Tabelle ist größer als die erlaubten %1 KiB</translation>
    </message>
    <message>
        <source>--axis takes the first and last value, as in 0:2us, but is &apos;%1&apos;</source>
        <translation>--axis braucht den ersten und letzten Wert, wie in 0:2us, ist aber &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%1 is in %2, but the environment has no units; choose one that has, such as transmon, or set the time unit to none (--time-unit none)</source>
        <translation>%1 ist in %2, aber die Umgebung hat keine Einheiten; wählen Sie eine mit Einheiten, etwa transmon, oder setzen Sie die Zeiteinheit auf keine (--time-unit none)</translation>
    </message>
    <message>
        <source>the file sweeps &apos;%1&apos;, but the environment&apos;s control %2 takes %3</source>
        <translation>die Datei variiert &apos;%1&apos;, aber die Stellgröße %2 der Umgebung braucht %3</translation>
    </message>
    <message>
        <source>Peak %1, with %2%: %3</source>
        <translation>Maximum %1, mit %2%: %3</translation>
    </message>
    <message>
        <source>Further peaks: %1</source>
        <translation>Weitere Maxima: %1</translation>
    </message>
    <message>
        <source>a bare number is in SI units; write the truth with its unit, as in &apos;%1 %2&apos;</source>
        <translation>eine bloße Zahl gilt in SI-Einheiten; schreiben Sie den wahren Wert mit Einheit, wie in &apos;%1 %2&apos;</translation>
    </message>
    <message>
        <source>the sweep has too few points for this model</source>
        <translation>der Sweep hat für dieses Modell zu wenige Punkte</translation>
    </message>
    <message>
        <source>the data leave %1 peaks, and their mean is no estimate. To tell them apart, measure at %2.</source>
        <translation>die Daten lassen %1 Maxima übrig, deren Mittel keine Schätzung ist. Um sie zu unterscheiden, messen Sie bei %2.</translation>
    </message>
    <message>
        <source>the data leave %1 peaks, and their mean is no estimate. No experiment that this environment allows tells them apart: narrow the prior, or add a control such as the phase.</source>
        <translation>die Daten lassen %1 Maxima übrig, deren Mittel keine Schätzung ist. Kein Experiment dieser Umgebung unterscheidet sie: engen Sie den Prior ein, oder ergänzen Sie eine Stellgröße wie die Phase.</translation>
    </message>
    <message>
        <source>the model does not fit the data, so its estimate cannot be trusted.</source>
        <translation>das Modell passt nicht zu den Daten, seiner Schätzung ist daher nicht zu trauen.</translation>
    </message>
    <message>
        <source>by %1 in log evidence, the data favour %2. Allowing for it, %3.</source>
        <translation>mit %1 in der logarithmischen Evidenz sprechen die Daten für %2. Damit ergibt sich %3.</translation>
    </message>
    <message>
        <source>Even then the model does not fit, so something else is wrong too.</source>
        <translation>Auch dann passt das Modell nicht, es stimmt also noch etwas anderes nicht.</translation>
    </message>
    <message>
        <source>two runs of the particle filter disagree on these data, so it may have lost the true peak. Use more particles, or narrow the ranges.</source>
        <translation>zwei Läufe des Partikelfilters widersprechen sich auf diesen Daten, er hat also womöglich das wahre Maximum verloren. Nehmen Sie mehr Partikel oder engere Bereiche.</translation>
    </message>
    <message>
        <source>--arrays is given, but this is a text file</source>
        <translation>--arrays ist angegeben, aber dies ist eine Textdatei</translation>
    </message>
    <message>
        <source>the log has rows without a count</source>
        <translation>das Log hat Zeilen ohne Zählung</translation>
    </message>
    <message>
        <source>--columns must name a result, such as ones, outcome or signal</source>
        <translation>--columns muss ein Ergebnis nennen, etwa ones, outcome oder signal</translation>
    </message>
    <message>
        <source>no header names a column for %1 and one of results, as in &apos;%1,shots,ones&apos; or &apos;%1,signal&apos;; name the columns with --columns, and give --axis if none holds %1</source>
        <translation>keine Kopfzeile nennt eine Spalte für %1 und eine mit Ergebnissen, wie in &apos;%1,shots,ones&apos; oder &apos;%1,signal&apos;; benennen Sie die Spalten mit --columns, und geben Sie --axis an, falls keine %1 enthält</translation>
    </message>
    <message>
        <source>%1. Line %2 is &apos;%3&apos;</source>
        <translation>%1. Zeile %2 lautet &apos;%3&apos;</translation>
    </message>
    <message>
        <source>the column %1 needs a column %2</source>
        <translation>die Spalte %1 braucht eine Spalte %2</translation>
    </message>
    <message>
        <source>the file has a column for %1, so it needs no --axis</source>
        <translation>die Datei hat eine Spalte für %1 und braucht kein --axis</translation>
    </message>
    <message>
        <source>no column holds %1; name it with --columns, or give its first and last value, as in --axis 0:2us</source>
        <translation>keine Spalte enthält %1; benennen Sie sie mit --columns, oder geben Sie den ersten und letzten Wert an, wie in --axis 0:2us</translation>
    </message>
    <message>
        <source>no column holds %1; add one, or name it with --columns</source>
        <translation>keine Spalte enthält %1; ergänzen Sie eine, oder benennen Sie sie mit --columns</translation>
    </message>
    <message>
        <source>--qubit is given, but the file names no qubits</source>
        <translation>--qubit ist angegeben, aber die Datei nennt keine Qubits</translation>
    </message>
    <message>
        <source>the file holds the qubits %1; choose one with --qubit</source>
        <translation>die Datei enthält die Qubits %1; wählen Sie eines mit --qubit</translation>
    </message>
    <message>
        <source>--calibration-rows is %1, but the file has only %2 rows</source>
        <translation>--calibration-rows ist %1, aber die Datei hat nur %2 Zeilen</translation>
    </message>
    <message>
        <source>the record is empty: none of its rows has a result</source>
        <translation>die Aufzeichnung ist leer: keine Zeile hat ein Ergebnis</translation>
    </message>
    <message>
        <source>rows without a result are left out: %1 of %2, the first in line %3</source>
        <translation>Zeilen ohne Ergebnis entfallen: %1 von %2, die erste in Zeile %3</translation>
    </message>
    <message>
        <source>a value outside the prior&apos;s range. Widen the range</source>
        <translation>einen Wert außerhalb des Priors. Erweitern Sie den Bereich</translation>
    </message>
    <message>
        <source>an inverted readout: 0 and 1, or bright and dark, are swapped. Swap them, or invert the last pulse</source>
        <translation>ein invertiertes Auslesen: 0 und 1, oder hell und dunkel, sind vertauscht. Tauschen Sie sie, oder invertieren Sie den letzten Puls</translation>
    </message>
    <message>
        <source>a phase of the opposite sign, or a negative frequency. Change the sign of the phase that is sent</source>
        <translation>eine Phase mit umgekehrtem Vorzeichen oder eine negative Frequenz. Ändern Sie das Vorzeichen der gesendeten Phase</translation>
    </message>
    <message>
        <source>times that are %1 longer than written. State that delay</source>
        <translation>Zeiten, die %1 länger sind als notiert. Geben Sie diese Verzögerung an</translation>
    </message>
    <message>
        <source>a phase offset of %1, as a delay of %2 would cause. State the offset or the delay, or estimate it too</source>
        <translation>einen Phasenversatz von %1, wie ihn eine Verzögerung von %2 verursacht. Geben Sie Versatz oder Verzögerung an, oder schätzen Sie sie mit</translation>
    </message>
    <message>
        <source>a readout with %1 times the level and %2 times the contrast. Calibrate the readout, or estimate it too</source>
        <translation>ein Auslesen mit dem %1-fachen Pegel und dem %2-fachen Kontrast. Kalibrieren Sie das Auslesen, oder schätzen Sie es mit</translation>
    </message>
    <message>
        <source>another decay, with a rate of %1. Allow for it</source>
        <translation>einen anderen Zerfall, mit einer Rate von %1. Berücksichtigen Sie ihn</translation>
    </message>
    <message>
        <source>a second line at %1. Add it to the model</source>
        <translation>eine zweite Linie bei %1. Nehmen Sie sie ins Modell auf</translation>
    </message>
    <message>
        <source>three lines that are %1 apart. Add them to the model</source>
        <translation>drei Linien im Abstand von %1. Nehmen Sie sie ins Modell auf</translation>
    </message>
    <message>
        <source>a drift by %1 during the run. Measure for a shorter time, or state the drift</source>
        <translation>eine Drift um %1 während des Laufs. Messen Sie kürzer, oder geben Sie die Drift an</translation>
    </message>
    <message>
        <source>From a fit of %1 experiments</source>
        <translation>Aus einer Anpassung an %1 Experimente</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds a study with the other --batch; choose a new directory</source>
        <translation>&apos;%1&apos; enthält eine Studie mit dem anderen --batch; wählen Sie ein neues Verzeichnis</translation>
    </message>
    <message>
        <source>write a setting and its values, as in sensor.t2=10,20,50</source>
        <translation>schreiben Sie eine Einstellung und ihre Werte, wie in sensor.t2=10,20,50</translation>
    </message>
    <message>
        <source>a policy cannot be retrained for a truth that it does not know</source>
        <translation>eine Strategie lässt sich nicht für eine Wahrheit nachtrainieren, die sie nicht kennt</translation>
    </message>
    <message>
        <source>give both ends of the range</source>
        <translation>geben Sie beide Enden des Bereichs an</translation>
    </message>
    <message>
        <source>both ends of the range must be finite</source>
        <translation>beide Enden des Bereichs müssen endlich sein</translation>
    </message>
    <message>
        <source>give both ends of the range in the same unit</source>
        <translation>geben Sie beide Enden des Bereichs in derselben Einheit an</translation>
    </message>
    <message>
        <source>the ends of the range must differ</source>
        <translation>die Enden des Bereichs müssen verschieden sein</translation>
    </message>
    <message>
        <source>only the paper&apos;s TRPO has a choice of batch</source>
        <translation>nur das TRPO des Artikels hat eine Wahl des Stapels</translation>
    </message>
    <message>
        <source>this kind of policy starts as lookahead, and can have no other teacher</source>
        <translation>diese Art von Strategie beginnt als lookahead und kann keinen anderen Lehrer haben</translation>
    </message>
    <message>
        <source>there are epochs, but no teacher to imitate</source>
        <translation>es gibt Epochen, aber keinen Lehrer zum Imitieren</translation>
    </message>
    <message>
        <source>Training ended with its last iteration.</source>
        <translation>Das Training endete mit seiner letzten Iteration.</translation>
    </message>
    <message>
        <source>Training ended when its time was up.</source>
        <translation>Das Training endete, als seine Zeit um war.</translation>
    </message>
    <message>
        <source>Training ended because the risk had stopped falling. Give it minutes or iterations to train for longer.</source>
        <translation>Das Training endete, weil das Risiko nicht mehr fiel. Geben Sie Minuten oder Iterationen vor, um länger zu trainieren.</translation>
    </message>
    <message>
        <source>Training ended because the policy&apos;s entropy fell below the paper&apos;s limit.</source>
        <translation>Das Training endete, weil die Entropie der Strategie unter die Grenze des Artikels fiel.</translation>
    </message>
    <message>
        <source>the figure is too large to draw</source>
        <translation>die Abbildung ist zum Zeichnen zu groß</translation>
    </message>
    <message>
        <source>%1: a figure&apos;s name must end in .pdf, .svg, .png or .csv</source>
        <translation>%1: der Name einer Abbildung muss auf .pdf, .svg, .png oder .csv enden</translation>
    </message>
    <message>
        <source>How resampled particles move: by Liu–West fitted to the modes (Ramsey&apos;s default), by the paper&apos;s Liu–West, or by exact Metropolis steps (a formula&apos;s default)</source>
        <translation>Wie sich neu gezogene Partikel bewegen: nach Liu–West, an die Moden angepasst (Vorgabe für Ramsey), nach Liu–West wie im Artikel oder mit exakten Metropolis-Schritten (Vorgabe für Formeln)</translation>
    </message>
    <message>
        <source>a fixed schedule of this environment has %1 numbers, as in fixed:%2</source>
        <translation>ein fester Plan dieser Umgebung hat %1 Zahlen, wie in fixed:%2</translation>
    </message>
    <message>
        <source>the heuristic chose a value that is not a number</source>
        <translation>die Heuristik wählte einen Wert, der keine Zahl ist</translation>
    </message>
    <message>
        <source>%1 has no unit, and is read in %2</source>
        <translation>%1 hat keine Einheit und wird in %2 gelesen</translation>
    </message>
    <message>
        <source>call</source>
        <translation>Aufruf</translation>
    </message>
    <message>
        <source>shots</source>
        <translation>Schüsse</translation>
    </message>
    <message>
        <source>target</source>
        <translation>Zielgröße</translation>
    </message>
    <message>
        <source>estimate</source>
        <translation>Schätzung</translation>
    </message>
    <message>
        <source>truth</source>
        <translation>wahrer Wert</translation>
    </message>
    <message>
        <source>precision</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>met</source>
        <translation>erreicht</translation>
    </message>
    <message>
        <source>not met</source>
        <translation>nicht erreicht</translation>
    </message>
    <message>
        <source>%1: protocols need an environment</source>
        <translation>%1: Protokolle brauchen eine Umgebung</translation>
    </message>
    <message>
        <source>Model: %1</source>
        <translation>Modell: %1</translation>
    </message>
    <message>
        <source>Others, with their log odds: %1</source>
        <translation>Weitere, mit ihren logarithmischen Chancen: %1</translation>
    </message>
    <message>
        <source>%1 (%2 wanted: met)</source>
        <translation>%1 (%2 verlangt: erreicht)</translation>
    </message>
    <message>
        <source>%1 (%2 wanted: not met)</source>
        <translation>%1 (%2 verlangt: nicht erreicht)</translation>
    </message>
    <message>
        <source>%1: χ² = %2 over %3 rows</source>
        <translation>%1: χ² = %2 über %3 Zeilen</translation>
    </message>
    <message>
        <source>A built-in environment, a TOML file, or auto to choose the model for a sweep</source>
        <translation>Eine eingebaute Umgebung, eine TOML-Datei oder auto, um das Modell für einen Sweep zu wählen</translation>
    </message>
    <message>
        <source>A file of data, or PROTOCOL=RECORD; several are fitted together</source>
        <translation>Eine Datendatei oder PROTOCOL=RECORD; mehrere werden gemeinsam angepasst</translation>
    </message>
    <message>
        <source>time to the goal</source>
        <translation>Zeit bis zum Ziel</translation>
    </message>
    <message>
        <source>goal met</source>
        <translation>Ziel erreicht</translation>
    </message>
    <message>
        <source>out of memory; use fewer particles, threads or episodes</source>
        <translation>der Speicher reicht nicht; nehmen Sie weniger Partikel, Threads oder Episoden</translation>
    </message>
    <message>
        <source>Write a report to this HTML file</source>
        <translation>Einen Bericht in diese HTML-Datei schreiben</translation>
    </message>
    <message>
        <source>the report needs a file of its own</source>
        <translation>der Bericht braucht eine eigene Datei</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Heuristic</source>
        <translation>Heuristik</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>&apos;%1&apos; exists already</source>
        <translation>&apos;%1&apos; existiert bereits</translation>
    </message>
    <message>
        <source>instrument: %1</source>
        <translation>Instrument: %1</translation>
    </message>
    <message>
        <source>--instrument is needed; --write-script writes one to start from</source>
        <translation>--instrument wird gebraucht; --write-script schreibt eine Vorlage</translation>
    </message>
    <message>
        <source>the run has ended before its first outcome</source>
        <translation>der Lauf endete vor seinem ersten Ergebnis</translation>
    </message>
    <message>
        <source>Measure with an instrument until the goal or the budget is reached</source>
        <translation>Mit einem Instrument messen, bis das Ziel erreicht oder das Budget verbraucht ist</translation>
    </message>
    <message>
        <source>A heuristic or a policy file; lookahead if left out</source>
        <translation>Eine Heuristik oder Strategiedatei; ohne Angabe lookahead</translation>
    </message>
    <message>
        <source>The program that measures, with its arguments; no shell sees them</source>
        <translation>Das Programm, das misst, mit seinen Argumenten; keine Shell sieht sie</translation>
    </message>
    <message>
        <source>Only write a Python instrument to start from</source>
        <translation>Nur ein Python-Instrument als Vorlage schreiben</translation>
    </message>
    <message>
        <source>Write each outcome to this record before the next call</source>
        <translation>Jedes Ergebnis vor dem nächsten Aufruf in diesen Datensatz schreiben</translation>
    </message>
    <message>
        <source>Seconds for one call; a minute and three times its duration if left out</source>
        <translation>Sekunden für einen Aufruf; ohne Angabe eine Minute plus das Dreifache seiner Dauer</translation>
    </message>
    <message>
        <source>iteration %1, time to the goal %2</source>
        <translation>Iteration %1, Zeit bis zum Ziel %2</translation>
    </message>
    <message>
        <source>imitation, epoch %1, validation risk %2</source>
        <translation>Imitation, Epoche %1, Validierungsrisiko %2</translation>
    </message>
    <message>
        <source>, loss %1</source>
        <translation>, Verlust %1</translation>
    </message>
    <message>
        <source>Who works out the derivatives</source>
        <translation>Wer die Ableitungen berechnet</translation>
    </message>
    <message>
        <source>A heuristic or policy to imitate first</source>
        <translation>Eine Heuristik oder Strategie, die zuerst nachgeahmt wird</translation>
    </message>
    <message>
        <source>a simulation needs an end: give the environment a budget of time or of experiments</source>
        <translation>eine Simulation braucht ein Ende: geben Sie der Umgebung ein Budget an Zeit oder Experimenten</translation>
    </message>
    <message>
        <source>the clock runs backwards, from %1 to %2</source>
        <translation>die Uhr läuft rückwärts, von %1 auf %2</translation>
    </message>
    <message>
        <source>a call needs at least one experiment</source>
        <translation>ein Aufruf braucht mindestens ein Experiment</translation>
    </message>
    <message>
        <source>is missing: some experiments take no time, so the time alone would not end a run</source>
        <translation>fehlt: manche Experimente brauchen keine Zeit, die Zeit allein würde einen Lauf also nicht beenden</translation>
    </message>
    <message>
        <source>a logarithmic prior needs a range above 0, and no mean, sd or period</source>
        <translation>ein logarithmischer Prior braucht einen Bereich über 0 und verträgt weder mean noch sd oder period</translation>
    </message>
    <message>
        <source>a supplied mean serves only one protocol</source>
        <translation>ein gelieferter Mittelwert gilt nur für ein Protokoll</translation>
    </message>
    <message>
        <source>is either one number or a range</source>
        <translation>ist entweder eine Zahl oder ein Bereich</translation>
    </message>
    <message>
        <source>a drift needs either per or memory</source>
        <translation>eine Drift braucht entweder per oder memory</translation>
    </message>
    <message>
        <source>give either a precision or a relative one</source>
        <translation>geben Sie entweder eine absolute oder eine relative Genauigkeit an</translation>
    </message>
    <message>
        <source>give a precision for all targets or for none</source>
        <translation>geben Sie eine Genauigkeit für alle Zielgrößen an oder für keine</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>With log, the prior is uniform in the logarithm.</source>
        <translation>Mit log ist der Prior im Logarithmus gleichverteilt.</translation>
    </message>
    <message>
        <source>How far it wanders: a quantity, or a formula of other parameters.</source>
        <translation>Wie weit er wandert: eine Größe oder eine Formel aus anderen Parametern.</translation>
    </message>
    <message>
        <source>The time within which a random walk spreads that far.</source>
        <translation>Die Zeit, in der sich ein Random Walk so weit ausbreitet.</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Gedächtnis</translation>
    </message>
    <message>
        <source>Instead of a walk: the correlation time of a drift about the prior&apos;s centre.</source>
        <translation>Statt eines Random Walks: die Korrelationszeit einer Drift um die Mitte des Priors.</translation>
    </message>
    <message>
        <source>Jumps every</source>
        <translation>Springt alle</translation>
    </message>
    <message>
        <source>The mean time between jumps.</source>
        <translation>Die mittlere Zeit zwischen Sprüngen.</translation>
    </message>
    <message>
        <source>Size of a jump</source>
        <translation>Sprungweite</translation>
    </message>
    <message>
        <source>Its standard deviation; if empty, a jump is a fresh draw from the prior.</source>
        <translation>Ihre Standardabweichung; wenn leer, wird bei einem Sprung neu aus dem Prior gezogen.</translation>
    </message>
    <message>
        <source>With both ends in place of one number, the heuristic chooses the shots.</source>
        <translation>Mit beiden Grenzen statt einer Zahl wählt die Heuristik die Zahl der Schüsse.</translation>
    </message>
    <message>
        <source>Fewest shots</source>
        <translation>Min. Schüsse</translation>
    </message>
    <message>
        <source>Most shots</source>
        <translation>Max. Schüsse</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Of the parameters; empty if the target is one of them.</source>
        <translation>Aus den Parametern; leer, wenn die Zielgröße einer von ihnen ist.</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>The standard deviation that is good enough, such as 5 kHz.</source>
        <translation>Die Standardabweichung, die genügt, etwa 5 kHz.</translation>
    </message>
    <message>
        <source>Relative precision</source>
        <translation>Relative Genauigkeit</translation>
    </message>
    <message>
        <source>The same as a share of the value, such as 4 %.</source>
        <translation>Dasselbe als Anteil des Werts, etwa 4 %.</translation>
    </message>
    <message>
        <source>Overhead</source>
        <translation>Zusatzzeit</translation>
    </message>
    <message>
        <source>The time that a round trip to the instrument adds.</source>
        <translation>Die Zeit, die der Weg zum Instrument und zurück zusätzlich kostet.</translation>
    </message>
    <message>
        <source>Experiments in a call</source>
        <translation>Experimente je Aufruf</translation>
    </message>
    <message>
        <source>The most that one round trip can hold.</source>
        <translation>So viele passen höchstens in einen Aufruf.</translation>
    </message>
    <message>
        <source>Frequency %1</source>
        <translation>Frequenz %1</translation>
    </message>
    <message>
        <source>Decay rate %1</source>
        <translation>Zerfallsrate %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>needs version = 3</source>
        <translation>braucht version = 3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no protocol &apos;%2&apos;</source>
        <translation>&apos;%1&apos; hat kein Protokoll &apos;%2&apos;</translation>
    </message>
    <message>
        <source>The risk is the mean of (error / precision)² over the targets.</source>
        <translation>Das Risiko ist das Mittel von (Fehler / Genauigkeit)² über die Zielgrößen.</translation>
    </message>
    <message>
        <source>the precision of %1 is out of reach: no experiment tells enough of it.</source>
        <translation>die Genauigkeit von %1 ist unerreichbar: kein Experiment verrät genug darüber.</translation>
    </message>
    <message>
        <source>%1 lacks its precision, and would need about %2 more.</source>
        <translation>%1 hat die Genauigkeit nicht erreicht und bräuchte noch etwa %2.</translation>
    </message>
    <message>
        <source>than %1, which takes %2</source>
        <translation>als %1 mit %2</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Unentschieden</translation>
    </message>
    <message>
        <source>against %1: a few episodes make the difference</source>
        <translation>gegen „%1“: wenige Episoden machen den Unterschied</translation>
    </message>
    <message>
        <source>(Error / precision)²</source>
        <translation>(Fehler / Genauigkeit)²</translation>
    </message>
    <message>
        <source>Error / precision</source>
        <translation>Fehler / Genauigkeit</translation>
    </message>
    <message>
        <source>True squared error</source>
        <translation>Wahrer quadratischer Fehler</translation>
    </message>
    <message>
        <source>Bayes risk</source>
        <translation>Bayes-Risiko</translation>
    </message>
    <message>
        <source>Error of all targets</source>
        <translation>Fehler aller Zielgrößen</translation>
    </message>
    <message>
        <source>True error</source>
        <translation>Wahrer Fehler</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>rms error of %1</source>
        <translation>RMS-Fehler von %1</translation>
    </message>
    <message>
        <source>to meet all precisions with %1, as %2% of %3 episodes do</source>
        <translation>bis %1 alle Genauigkeiten erreicht, was in %2% von %3 Episoden gelingt</translation>
    </message>
    <message>
        <source>from an adaptive run, in %1 simulated runs</source>
        <translation>durch einen adaptiven Lauf, in %1 simulierten Läufen</translation>
    </message>
    <message>
        <source>%1 times sooner</source>
        <translation>%1-mal so schnell</translation>
    </message>
    <message>
        <source>guided network</source>
        <translation>gelenktes Netz</translation>
    </message>
    <message>
        <source>fast network</source>
        <translation>schnelles Netz</translation>
    </message>
    <message>
        <source>look-ahead</source>
        <translation>Vorausschau</translation>
    </message>
    <message>
        <source>tuned sweep</source>
        <translation>optimierter Sweep</translation>
    </message>
    <message>
        <source>optimised schedule</source>
        <translation>optimierter Messplan</translation>
    </message>
    <message>
        <source>usual sweep</source>
        <translation>üblicher Sweep</translation>
    </message>
    <message>
        <source>random settings</source>
        <translation>Zufallseinstellungen</translation>
    </message>
    <message>
        <source>growing times</source>
        <translation>wachsende Zeiten</translation>
    </message>
    <message>
        <source>inverse width</source>
        <translation>inverse Breite</translation>
    </message>
    <message>
        <source>particle guess</source>
        <translation>Partikelschätzung</translation>
    </message>
    <message>
        <source>inverse width with T2</source>
        <translation>inverse Breite mit T2</translation>
    </message>
    <message>
        <source>Fourier protocol</source>
        <translation>Fourier-Protokoll</translation>
    </message>
    <message>
        <source>binary search</source>
        <translation>binäre Suche</translation>
    </message>
    <message>
        <source>one Gaussian</source>
        <translation>eine Gaußkurve</translation>
    </message>
    <message>
        <source>published rule</source>
        <translation>publizierte Regel</translation>
    </message>
    <message>
        <source>%1 against %2 is undecided: a few episodes make the difference.</source>
        <translation>%1 gegen „%2“ ist unentschieden: wenige Episoden machen den Unterschied.</translation>
    </message>
    <message>
        <source>%1 takes %2 times as long as %3 to meet all precisions.</source>
        <translation>%1 braucht %2-mal so lange wie %3, um alle Genauigkeiten zu erreichen.</translation>
    </message>
    <message>
        <source>The strongest rivals that do not adapt, %1 and %2, are not compared here.</source>
        <translation>Die stärksten nicht adaptiven Konkurrenten, %1 und %2, werden hier nicht verglichen.</translation>
    </message>
    <message>
        <source>An export cannot choose protocols, shots or calls, or aim at precisions. Run the policy with &apos;larmor-cli serve&apos;.</source>
        <translation>Ein Export kann weder Protokolle, Schüsse oder Aufrufe wählen noch auf Genauigkeiten zielen. Führen Sie die Strategie mit &apos;larmor-cli serve&apos; aus.</translation>
    </message>
    <message>
        <source>An export cannot hold a signal that depends on the shots or the clock. Run the policy with &apos;larmor-cli serve&apos;.</source>
        <translation>Ein Export kann kein Signal enthalten, das von den Schüssen oder der Uhr abhängt. Führen Sie die Strategie mit &apos;larmor-cli serve&apos; aus.</translation>
    </message>
    <message>
        <source>A table cannot follow parameters that drift.</source>
        <translation>Eine Tabelle kann driftenden Parametern nicht folgen.</translation>
    </message>
    <message>
        <source>Tracks at the steepest point of the fringe, for a time of 0.55/σ</source>
        <translation>Folgt an der steilsten Stelle des Signals, mit einer Zeit von 0.55/σ</translation>
    </message>
    <message>
        <source>a drifting frequency and a phase that can be set</source>
        <translation>eine driftende Frequenz und eine einstellbare Phase</translation>
    </message>
    <message>
        <source>must be a table</source>
        <translation>muss eine Tabelle sein</translation>
    </message>
    <message>
        <source>the paper&apos;s network sets only controls, and cannot choose protocols, shots or calls</source>
        <translation>das Netz des Artikels setzt nur Stellgrößen und kann weder Protokolle noch Schüsse oder Aufrufe wählen</translation>
    </message>
    <message>
        <source>the outcomes are far from what the model predicts, so the estimate and its error cannot be trusted.</source>
        <translation>die Ergebnisse liegen weit von der Vorhersage des Modells, der Schätzung und ihrem Fehler ist daher nicht zu trauen.</translation>
    </message>
    <message>
        <source>the particles cannot yet follow these sharp outcomes, so the error may be too small.</source>
        <translation>die Partikel können diesen scharfen Ergebnissen noch nicht folgen, der Fehler ist daher vielleicht zu klein.</translation>
    </message>
    <message>
        <source>a formula that drifts has no kernel to choose</source>
        <translation>bei einer Formel mit Drift ist kein Kern wählbar</translation>
    </message>
    <message>
        <source>the outcomes no longer fit the estimate, as after a jump. The filter is searching again.</source>
        <translation>die Ergebnisse passen nicht mehr zur Schätzung, wie nach einem Sprung. Der Filter sucht erneut.</translation>
    </message>
    <message>
        <source>%1 drifts much faster than the environment states, so its error is too small.</source>
        <translation>%1 driftet viel schneller, als die Umgebung angibt, der Fehler ist daher zu klein.</translation>
    </message>
    <message>
        <source>the instrument&apos;s command is empty</source>
        <translation>der Befehl des Instruments ist leer</translation>
    </message>
    <message>
        <source>status %1</source>
        <translation>Status %1</translation>
    </message>
    <message>
        <source>signal %1</source>
        <translation>Signal %1</translation>
    </message>
    <message>
        <source>the instrument has answered more often than it was asked</source>
        <translation>das Instrument hat öfter geantwortet, als es gefragt wurde</translation>
    </message>
    <message>
        <source>the instrument has closed its output</source>
        <translation>das Instrument hat seine Ausgabe geschlossen</translation>
    </message>
    <message>
        <source>the instrument has ended with %1</source>
        <translation>das Instrument endete mit %1</translation>
    </message>
    <message>
        <source>the instrument has not answered within %1 s</source>
        <translation>das Instrument hat nicht innerhalb von %1 s geantwortet</translation>
    </message>
    <message>
        <source>the instrument floods its output, with more than %1 MiB in one call</source>
        <translation>das Instrument überflutet seine Ausgabe, mit mehr als %1 MiB in einem Aufruf</translation>
    </message>
    <message>
        <source>the instrument has answered &apos;%1&apos;, which is no JSON object</source>
        <translation>das Instrument hat &apos;%1&apos; geantwortet, was kein JSON-Objekt ist</translation>
    </message>
    <message>
        <source>Its last lines of output:</source>
        <translation>Seine letzten Ausgabezeilen:</translation>
    </message>
    <message>
        <source>the simulated instrument has broken down</source>
        <translation>das simulierte Instrument ist ausgefallen</translation>
    </message>
    <message>
        <source>the instrument reports an error: %1</source>
        <translation>das Instrument meldet einen Fehler: %1</translation>
    </message>
    <message>
        <source>the instrument&apos;s answer &apos;%1&apos; cannot be read: %2</source>
        <translation>die Antwort &apos;%1&apos; des Instruments ist nicht lesbar: %2</translation>
    </message>
    <message>
        <source>the records sweep different quantities</source>
        <translation>die Datensätze variieren verschiedene Größen</translation>
    </message>
    <message>
        <source>choosing a model needs a sweep of at least %1 different values</source>
        <translation>die Wahl eines Modells braucht einen Sweep mit mindestens %1 verschiedenen Werten</translation>
    </message>
    <message>
        <source>Lorentzian line</source>
        <translation>Lorentz-Linie</translation>
    </message>
    <message>
        <source>Exponential decay</source>
        <translation>Exponentieller Zerfall</translation>
    </message>
    <message>
        <source>Decaying fringe</source>
        <translation>Gedämpfte Schwingung</translation>
    </message>
    <message>
        <source>Notch resonator</source>
        <translation>Notch-Resonator</translation>
    </message>
    <message>
        <source>Resonator in transmission</source>
        <translation>Resonator in Transmission</translation>
    </message>
    <message>
        <source>the file has units and the environment has none, so Larmor has chosen a model: %1, with %2</source>
        <translation>die Datei hat Einheiten, die Umgebung nicht, daher hat Larmor ein Modell gewählt: %1, mit %2</translation>
    </message>
    <message>
        <source>Record %1</source>
        <translation>Datensatz %1</translation>
    </message>
    <message>
        <source>not determined by the data</source>
        <translation>durch die Daten nicht bestimmt</translation>
    </message>
    <message>
        <source>χ² = %1 for %2 degrees of freedom</source>
        <translation>χ² = %1 bei %2 Freiheitsgraden</translation>
    </message>
    <message>
        <source>Noise, from the residuals: %1</source>
        <translation>Rauschen, aus den Residuen: %1</translation>
    </message>
    <message>
        <source>Check the units, the ranges and the formula.</source>
        <translation>Prüfen Sie die Einheiten, die Bereiche und die Formel.</translation>
    </message>
    <message>
        <source>The prior&apos;s range is %1, and the record covers %2.</source>
        <translation>Der Bereich des Priors ist %1, und der Datensatz deckt %2 ab.</translation>
    </message>
    <message>
        <source>the data do not determine %1. %2</source>
        <translation>die Daten bestimmen %1 nicht. %2</translation>
    </message>
    <message>
        <source>the model does not fit the data, so the uncertainty cannot be trusted. %1</source>
        <translation>das Modell passt nicht zu den Daten, der Unsicherheit ist daher nicht zu trauen. %1</translation>
    </message>
    <message>
        <source>the data leave %1 peaks: %2</source>
        <translation>die Daten lassen %1 Maxima zu: %2</translation>
    </message>
    <message>
        <source>The data do not rule out %1. Allowing for it, %2.</source>
        <translation>Die Daten erlauben auch %1. Damit ergibt sich %2.</translation>
    </message>
    <message>
        <source>the estimate may be several σ off, since the data cannot rule out %1. Allowing for it, %2.</source>
        <translation>die Schätzung kann um mehrere σ abweichen, denn die Daten erlauben auch %1. Damit ergibt sich %2.</translation>
    </message>
    <message>
        <source>rows with equal settings scatter %1 times as much as shot noise (χ² = %2 for %3 degrees of freedom), and errors grow by as much.</source>
        <translation>Zeilen mit gleichen Einstellungen streuen %1-mal so stark wie das Schrotrauschen (χ² = %2 bei %3 Freiheitsgraden), und die Fehler wachsen ebenso.</translation>
    </message>
    <message>
        <source>%1 Allowing for it, %2.</source>
        <translation>%1 Damit ergibt sich %2.</translation>
    </message>
    <message>
        <source>no fringe within the prior&apos;s range stands out from the noise. %1</source>
        <translation>keine Schwingung im Bereich des Priors hebt sich vom Rauschen ab. %1</translation>
    </message>
    <message>
        <source>Check the time unit, the prior&apos;s range, T2 and the readout.</source>
        <translation>Prüfen Sie die Zeiteinheit, den Bereich des Priors, T2 und das Auslesen.</translation>
    </message>
    <message>
        <source>times that the track was lost: %1, first at the clock %2</source>
        <translation>so oft ging die Spur verloren: %1, zuerst beim Uhrstand %2</translation>
    </message>
    <message>
        <source>line %1 is a stray point, at %2, and is left out</source>
        <translation>Zeile %1 ist ein Ausreißer, bei %2, und entfällt</translation>
    </message>
    <message>
        <source>a value outside the prior&apos;s range (%1). Widen the range</source>
        <translation>einen Wert außerhalb des Priors (%1). Erweitern Sie den Bereich</translation>
    </message>
    <message>
        <source>another decay, with %1 = %2. Change it, or estimate it too</source>
        <translation>einen anderen Zerfall, mit %1 = %2. Ändern Sie ihn, oder schätzen Sie ihn mit</translation>
    </message>
    <message>
        <source>a phase offset of %1. State it, or estimate it too</source>
        <translation>einen Phasenversatz von %1. Geben Sie ihn an, oder schätzen Sie ihn mit</translation>
    </message>
    <message>
        <source>a drive that falls short by %1 at the largest %2, as a third level or an amplifier would cause. Allow for it</source>
        <translation>einen Antrieb, der beim größten Wert von %2 um %1 zu schwach ist, wie durch ein drittes Niveau oder einen Verstärker. Berücksichtigen Sie das</translation>
    </message>
    <message>
        <source>a frequency that the drive shifts by %1, as a third level would cause. Allow for it</source>
        <translation>eine Frequenz, die der Antrieb um %1 verschiebt, wie durch ein drittes Niveau. Berücksichtigen Sie das</translation>
    </message>
    <message>
        <source>Wider ranges</source>
        <translation>Breitere Bereiche</translation>
    </message>
    <message>
        <source>Inverted readout</source>
        <translation>Invertiertes Auslesen</translation>
    </message>
    <message>
        <source>Opposite phase</source>
        <translation>Umgekehrte Phase</translation>
    </message>
    <message>
        <source>Phase offset or delay</source>
        <translation>Phasenversatz oder Verzögerung</translation>
    </message>
    <message>
        <source>Other readout levels</source>
        <translation>Andere Auslesepegel</translation>
    </message>
    <message>
        <source>Other decay</source>
        <translation>Anderer Zerfall</translation>
    </message>
    <message>
        <source>More lines</source>
        <translation>Mehr Linien</translation>
    </message>
    <message>
        <source>Pulse error</source>
        <translation>Pulsfehler</translation>
    </message>
    <message>
        <source>the instrument gave %1 values for %2 experiments</source>
        <translation>das Instrument lieferte %1 Werte für %2 Experimente</translation>
    </message>
    <message>
        <source>particles can follow a prior only up to %1 times its mean. Narrow the ranges, or give the parameter a normal prior or scale = &quot;log&quot;</source>
        <translation>Partikel können einem Prior nur bis zum %1-Fachen seines Mittels folgen. Engen Sie die Bereiche ein, oder geben Sie dem Parameter einen normalverteilten Prior oder scale = &quot;log&quot;</translation>
    </message>
    <message>
        <source>the size of a drift must not be negative</source>
        <translation>die Größe einer Drift darf nicht negativ sein</translation>
    </message>
    <message>
        <source>this file&apos;s format is %1, which Larmor cannot read; save the data as CSV</source>
        <translation>diese Datei hat das Format %1, das Larmor nicht lesen kann; speichern Sie die Daten als CSV</translation>
    </message>
    <message>
        <source>a program has this %1 file open for writing, or ended without closing it</source>
        <translation>ein Programm hat diese %1-Datei zum Schreiben geöffnet oder endete, ohne sie zu schließen</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 KiB</source>
        <translation>die Datei überschreitet die Grenze von %1 KiB</translation>
    </message>
    <message>
        <source>this SQLite database holds no sweep that QCoDeS has saved</source>
        <translation>diese SQLite-Datenbank enthält keinen von QCoDeS gespeicherten Sweep</translation>
    </message>
    <message>
        <source>this %1 file holds no arrays or sheets of numbers</source>
        <translation>diese %1-Datei enthält keine Arrays oder Tabellenblätter mit Zahlen</translation>
    </message>
    <message>
        <source>the file holds several records: %1; choose one with --arrays</source>
        <translation>die Datei enthält mehrere Datensätze: %1; wählen Sie einen mit --arrays</translation>
    </message>
    <message>
        <source>the layout is unknown; choose with --arrays, the axes first, from %1</source>
        <translation>der Aufbau ist unbekannt; wählen Sie mit --arrays, die Achsen zuerst, aus %1</translation>
    </message>
    <message>
        <source>%1 is typically %2 in the file, but its range is %3 … %4</source>
        <translation>%1 ist in der Datei typisch %2, der Bereich ist aber %3 … %4</translation>
    </message>
    <message>
        <source>%1. Numbers without a unit are read in SI units; write their unit in brackets after the name</source>
        <translation>%1. Zahlen ohne Einheit werden in SI-Einheiten gelesen; schreiben Sie die Einheit in Klammern hinter den Namen</translation>
    </message>
    <message>
        <source>the table looks like a matrix over two axes; name its rows, columns and cells, as in --columns &apos;t (us),flux (mA),signal&apos;</source>
        <translation>die Tabelle sieht wie eine Matrix über zwei Achsen aus; benennen Sie Zeilen, Spalten und Zellen, wie in --columns &apos;t (us),flux (mA),signal&apos;</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>no column says which protocol a row belongs to; add one, or give the record as PROTOCOL=FILE</source>
        <translation>keine Spalte sagt, zu welchem Protokoll eine Zeile gehört; fügen Sie eine hinzu, oder geben Sie den Datensatz als PROTOCOL=FILE an</translation>
    </message>
    <message>
        <source>the protocol &apos;%1&apos; is unknown. %2</source>
        <translation>das Protokoll &apos;%1&apos; ist unbekannt. %2</translation>
    </message>
    <message>
        <source>the protocol %1 needs a value of %2</source>
        <translation>das Protokoll %1 braucht einen Wert für %2</translation>
    </message>
    <message>
        <source>line %1: several columns hold results; choose one. %2</source>
        <translation>Zeile %1: mehrere Spalten enthalten Ergebnisse; wählen Sie eine. %2</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>Share of outcome 1</source>
        <translation>Anteil von Ergebnis 1</translation>
    </message>
    <message>
        <source>Counts per shot</source>
        <translation>Zählungen pro Schuss</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Residual (σ)</source>
        <translation>Residuum (σ)</translation>
    </message>
    <message>
        <source>Probability density</source>
        <translation>Wahrscheinlichkeitsdichte</translation>
    </message>
    <message>
        <source>95% region</source>
        <translation>95%-Bereich</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>Verloren</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>To repeat it</source>
        <translation>Zum Wiederholen</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Umgebung</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Value ± one standard deviation</source>
        <translation>Wert ± eine Standardabweichung</translation>
    </message>
    <message>
        <source>Peak %1, with %2%</source>
        <translation>Maximum %1, mit %2%</translation>
    </message>
    <message>
        <source>Precision wanted</source>
        <translation>Sollgenauigkeit</translation>
    </message>
    <message>
        <source>Reached</source>
        <translation>Erreicht</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Data and fit</source>
        <translation>Daten und Anpassung</translation>
    </message>
    <message>
        <source>The estimate after each experiment, with one standard deviation.</source>
        <translation>Die Schätzung nach jedem Experiment, mit einer Standardabweichung.</translation>
    </message>
    <message>
        <source>Other controls vary too, so the fit is shown at each point&apos;s own settings.</source>
        <translation>Auch andere Stellgrößen variieren, daher wird die Anpassung bei den Einstellungen des jeweiligen Punkts gezeigt.</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>Posterior</translation>
    </message>
    <message>
        <source>Error / precision wanted</source>
        <translation>Fehler / Sollgenauigkeit</translation>
    </message>
    <message>
        <source>Error / final error</source>
        <translation>Fehler / Endfehler</translation>
    </message>
    <message>
        <source>Time used</source>
        <translation>Verbrauchte Zeit</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Aufrufe</translation>
    </message>
    <message>
        <source>Measuring, by the model</source>
        <translation>Messen, laut Modell</translation>
    </message>
    <message>
        <source>Overhead, by the model</source>
        <translation>Zusatzzeit, laut Modell</translation>
    </message>
    <message>
        <source>Waiting for the instrument</source>
        <translation>Warten auf das Instrument</translation>
    </message>
    <message>
        <source>Computing</source>
        <translation>Rechnen</translation>
    </message>
    <message>
        <source>The model does not fit the data.</source>
        <translation>Das Modell passt nicht zu den Daten.</translation>
    </message>
    <message>
        <source>Targets with their precision: %1 of %2.</source>
        <translation>Zielgrößen mit erreichter Genauigkeit: %1 von %2.</translation>
    </message>
    <message>
        <source>Please read the warnings.</source>
        <translation>Bitte lesen Sie die Warnungen.</translation>
    </message>
    <message>
        <source>The model fits the data.</source>
        <translation>Das Modell passt zu den Daten.</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>Bands show one standard error.</source>
        <translation>Die Bänder zeigen einen Standardfehler.</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Fit of a record</source>
        <translation>Anpassung eines Datensatzes</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Comparison by simulation</source>
        <translation>Vergleich durch Simulation</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risiko</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Überdeckung</translation>
    </message>
    <message>
        <source>Goal met</source>
        <translation>Ziel erreicht</translation>
    </message>
    <message>
        <source>Time to the goal</source>
        <translation>Zeit bis zum Ziel</translation>
    </message>
    <message>
        <source>True sensor</source>
        <translation>Wahrer Sensor</translation>
    </message>
    <message>
        <source>The run ended because every target had its precision.</source>
        <translation>Der Lauf endete, weil jede Zielgröße ihre Genauigkeit erreicht hatte.</translation>
    </message>
    <message>
        <source>The run ended with its budget.</source>
        <translation>Der Lauf endete, weil das Budget verbraucht war.</translation>
    </message>
    <message>
        <source>The run ended early.</source>
        <translation>Der Lauf endete vorzeitig.</translation>
    </message>
    <message>
        <source>a sensitivity needs a frequency as the target and a budget of time, both with units, and neither precisions nor drift</source>
        <translation>eine Empfindlichkeit braucht eine Frequenz als Zielgröße und ein Zeitbudget, beide mit Einheiten, und weder Genauigkeiten noch Drift</translation>
    </message>
    <message>
        <source>%1% less error</source>
        <translation>%1% weniger Fehler</translation>
    </message>
    <message>
        <source>than %1, averaged over the run</source>
        <translation>als %1, über den Lauf gemittelt</translation>
    </message>
    <message>
        <source>rms error of %1 with %2 over %3 (%4 episodes)</source>
        <translation>RMS-Fehler von %1 während %3 (%2, %4 Episoden)</translation>
    </message>
    <message>
        <source>%1 has %2 times the error of %3.</source>
        <translation>%1 hat einen %2-mal so großen Fehler wie %3.</translation>
    </message>
    <message>
        <source>Rabi chevron</source>
        <translation>Rabi-Chevron</translation>
    </message>
    <message>
        <source>Map of fringes</source>
        <translation>Ramsey-Karte</translation>
    </message>
    <message>
        <source>the background changes with %1, so the median of each sweep is taken off</source>
        <translation>der Untergrund ändert sich mit %1, daher wird von jedem Sweep sein Median abgezogen</translation>
    </message>
    <message>
        <source>Line along an arc</source>
        <translation>Linie auf einem Bogen</translation>
    </message>
    <message>
        <source>Moving line</source>
        <translation>Wandernde Linie</translation>
    </message>
    <message>
        <source>Fringe of %1 tones</source>
        <translation>Schwingung aus %1 Tönen</translation>
    </message>
    <message>
        <source>%1 does better than this policy, with an error of %2 over %3 episodes. Use that rule, or train for longer.</source>
        <translation>„%1“ ist besser als diese Strategie, mit einem Fehler von %2 über %3 Episoden. Nehmen Sie diese Regel, oder trainieren Sie länger.</translation>
    </message>
    <message>
        <source>the line or its decay has another shape than the model&apos;s, so the errors may be too small.</source>
        <translation>die Linie oder ihr Zerfall hat eine andere Form als im Modell, die Fehler können daher zu klein sein.</translation>
    </message>
    <message>
        <source>An adaptive run typically needs %1% of the time for this precision. Of %2 simulated runs, %3 were sooner and right.</source>
        <translation>Ein adaptiver Lauf braucht für diese Genauigkeit meist %1% der Zeit. Von %2 simulierten Läufen waren %3 früher fertig und richtig.</translation>
    </message>
    <message>
        <source>An adaptive run typically needs %1% of the shots for this precision. Of %2 simulated runs, %3 were sooner and right.</source>
        <translation>Ein adaptiver Lauf braucht für diese Genauigkeit meist %1% der Schüsse. Von %2 simulierten Läufen waren %3 früher fertig und richtig.</translation>
    </message>
    <message>
        <source>%1 (%2 wanted: about met)</source>
        <translation>%1 (%2 verlangt: etwa erreicht)</translation>
    </message>
    <message>
        <source>about</source>
        <translation>etwa</translation>
    </message>
    <message>
        <source>How much sooner would an adaptive run have reached this precision?</source>
        <translation>Wie viel früher hätte ein adaptiver Lauf diese Genauigkeit erreicht?</translation>
    </message>
    <message>
        <source>The C header has no likelihood for the outcome &apos;%1&apos;.</source>
        <translation>Der C-Header hat keine Likelihood für den Ergebnistyp „%1“.</translation>
    </message>
    <message>
        <source>The C header&apos;s filter needs a limit on the experiments. Use TorchScript or ONNX, or &apos;larmor-cli serve&apos;.</source>
        <translation>Der Filter des C-Headers braucht eine Obergrenze für die Experimente. Verwenden Sie TorchScript, ONNX oder „larmor-cli serve“.</translation>
    </message>
</context>
<context>
    <name>WindowWords</name>
    <message>
        <source>Prior of the frequency</source>
        <translation>Prior der Frequenz</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Prior of the decay rate</source>
        <translation>Prior der Zerfallsrate</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risiko</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>Readout</source>
        <translation>Auslesen</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Zeitsteuerung</translation>
    </message>
    <message>
        <source>Inference</source>
        <translation>Inferenz</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Stellgrößen</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Konstanten</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Formeln</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>Zeiteinheit</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>Schüsse</translation>
    </message>
    <message>
        <source>Arrays</source>
        <translation>Arrays</translation>
    </message>
    <message>
        <source>Qubit</source>
        <translation>Qubit</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>Calibration rows</source>
        <translation>Kalibrierzeilen</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>Posterior</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>Protocols</source>
        <translation>Protokolle</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Zielgrößen</translation>
    </message>
    <message>
        <source>Calls to the instrument</source>
        <translation>Aufrufe des Instruments</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ChoicesPage</name>
    <message>
        <source>Median choice</source>
        <translation>Mediane Wahl</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>The policy or heuristic that runs the episodes.</source>
        <translation>Die Strategie oder Heuristik, die die Episoden führt.</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>Episoden</translation>
    </message>
    <message>
        <source>Simulated estimations from which the choices are gathered.</source>
        <translation>Simulierte Schätzungen, aus denen die Entscheidungen gesammelt werden.</translation>
    </message>
    <message>
        <source>An episode starts at the top right, with the whole budget and a wide posterior, and moves down to the left. The look-ahead is asked on the same posteriors, so a difference in colour is a difference in strategy.</source>
        <translation>Eine Episode beginnt oben rechts, mit vollem Budget und breitem Posterior, und wandert nach unten links. Die Vorausschau wird zu denselben Posteriors befragt, ein Unterschied der Farbe ist also einer der Strategie.</translation>
    </message>
    <message>
        <source>Train or choose a policy to see it beside the look-ahead.</source>
        <translation>Trainieren oder wählen Sie eine Strategie, um sie neben der Vorausschau zu sehen.</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>Simuliere</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet …</translation>
    </message>
    <message>
        <source>Choose a policy.</source>
        <translation>Wählen Sie eine Strategie.</translation>
    </message>
    <message>
        <source>Distance of %1 from the estimate</source>
        <translation>Abstand von %1 zur Schätzung</translation>
    </message>
    <message>
        <source>The median choice in %1 episodes</source>
        <translation>Die mediane Wahl in %1 Episoden</translation>
    </message>
    <message>
        <source>Budget left (%)</source>
        <translation>Restbudget (%)</translation>
    </message>
    <message>
        <source>Posterior width of %1</source>
        <translation>Breite des Posteriors von %1</translation>
    </message>
</context>
<context>
    <name>larmor::ui::CloudShow</name>
    <message>
        <source>One run: what is known so far</source>
        <translation>Ein Lauf: was bisher bekannt ist</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play or pause the episode</source>
        <translation>Die Episode abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet …</translation>
    </message>
    <message>
        <source>%1, experiment %2:  %3</source>
        <translation>%1, Experiment %2:  %3</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Evaluate the ticked heuristics</source>
        <translation>Die angekreuzten Heuristiken auswerten</translation>
    </message>
    <message>
        <source>Open the worst episode</source>
        <translation>Schlechteste Episode öffnen</translation>
    </message>
    <message>
        <source>Step through the selected heuristic&apos;s worst episode</source>
        <translation>Die schlechteste Episode der gewählten Heuristik durchgehen</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>Episoden</translation>
    </message>
    <message>
        <source>Simulated estimations for each heuristic.</source>
        <translation>Simulierte Schätzungen je Heuristik.</translation>
    </message>
    <message>
        <source>Heuristics</source>
        <translation>Heuristiken</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Tick some heuristics on the Compare page.</source>
        <translation>Kreuzen Sie auf der Seite Vergleichen Heuristiken an.</translation>
    </message>
    <message>
        <source>Press Compare.</source>
        <translation>Drücken Sie Vergleichen.</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet …</translation>
    </message>
    <message>
        <source>Details appear with the first result.</source>
        <translation>Details erscheinen mit dem ersten Ergebnis.</translation>
    </message>
    <message>
        <source>Tuning %1</source>
        <translation>Optimiere „%1“</translation>
    </message>
    <message>
        <source>Error against the budget spent</source>
        <translation>Fehler über dem verbrauchten Budget</translation>
    </message>
    <message>
        <source>Chosen settings</source>
        <translation>Gewählte Einstellungen</translation>
    </message>
    <message>
        <source>for nT/√Hz</source>
        <translation>für nT/√Hz</translation>
    </message>
    <message>
        <source>Gyromagnetic ratio</source>
        <translation>Gyromagnetisches Verhältnis</translation>
    </message>
    <message>
        <source>The gyromagnetic ratio, which turns the precision into a sensitivity to a field. The list has those of the electron, rubidium-87 and the proton.</source>
        <translation>Das gyromagnetische Verhältnis macht aus der Genauigkeit eine Feldempfindlichkeit. Die Liste enthält das des Elektrons, von Rubidium-87 und des Protons.</translation>
    </message>
    <message>
        <source>⚠ Trained on other settings than these: %1</source>
        <translation>⚠ Mit anderen Einstellungen trainiert: %1</translation>
    </message>
    <message>
        <source>saved against a tuned sweep; tuning takes a while</source>
        <translation>gespart gegenüber einem optimierten Sweep; das Optimieren dauert etwas</translation>
    </message>
    <message>
        <source>Show variances</source>
        <translation>Varianzen zeigen</translation>
    </message>
    <message>
        <source>Final errors; click to open an episode</source>
        <translation>Endfehler; Klick öffnet eine Episode</translation>
    </message>
    <message>
        <source>Show the squares of the errors, as papers do, on all pages</source>
        <translation>Auf allen Seiten die Quadrate der Fehler zeigen, wie in Artikeln üblich</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Provisional: not all episodes have run.</source>
        <translation>Vorläufig: noch sind nicht alle Episoden gelaufen.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::DataPage</name>
    <message>
        <source>How to read it…</source>
        <translation>Leseoptionen …</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>Posterior</translation>
    </message>
    <message>
        <source>Show an example</source>
        <translation>Beispiel zeigen</translation>
    </message>
    <message>
        <source>Choose the columns, the qubit and the units</source>
        <translation>Spalten, Qubit und Einheiten wählen</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Make this fit a sensor and save it; larmor-cli estimate then takes that file.</source>
        <translation>Machen Sie aus dieser Anpassung einen Sensor und speichern Sie ihn; larmor-cli estimate nimmt dann diese Datei.</translation>
    </message>
    <message>
        <source>Open records</source>
        <translation>Daten öffnen</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Datensätze</translation>
    </message>
    <message>
        <source>The ticked records are fitted together.</source>
        <translation>Die angehakten Datensätze werden gemeinsam angepasst.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>The likeliest comes first, and the others have their odds against it.</source>
        <translation>Das wahrscheinlichste steht zuerst, die anderen mit ihren Chancen dagegen.</translation>
    </message>
    <message>
        <source>Aliases</source>
        <translation>Aliasse</translation>
    </message>
    <message>
        <source>The data allow each of these. Pick the one that you know to be true.</source>
        <translation>Die Daten lassen jeden dieser Werte zu. Wählen Sie den, von dem Sie wissen, dass er stimmt.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Take the selected record off the list</source>
        <translation>Den gewählten Datensatz von der Liste nehmen</translation>
    </message>
    <message>
        <source>The data and the fit</source>
        <translation>Die Daten und die Anpassung</translation>
    </message>
    <message>
        <source>Open records…</source>
        <translation>Daten öffnen …</translation>
    </message>
    <message>
        <source>Tables of counts, single shots or an analogue signal</source>
        <translation>Tabellen mit Zählungen, Einzelschüssen oder einem Analogsignal</translation>
    </message>
    <message>
        <source>Open a simulated sweep of a transmon</source>
        <translation>Einen simulierten Sweep eines Transmons öffnen</translation>
    </message>
    <message>
        <source>What the plot shows</source>
        <translation>Was das Diagramm zeigt</translation>
    </message>
    <message>
        <source>Makes a sensor of this fit, with ranges that are wide enough for the next run</source>
        <translation>Macht aus dieser Anpassung einen Sensor, mit Bereichen, die für den nächsten Lauf weit genug sind</translation>
    </message>
    <message>
        <source>Edit as a sensor</source>
        <translation>Als Sensor ändern</translation>
    </message>
    <message>
        <source>Train for it</source>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Measure it</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>The sensor %1</source>
        <translation>Der Sensor %1</translation>
    </message>
    <message>
        <source>Add to the model</source>
        <translation>Ins Modell aufnehmen</translation>
    </message>
    <message>
        <source>Fits again with this in the model.</source>
        <translation>Nimmt dies ins Modell auf und passt erneut an.</translation>
    </message>
    <message>
        <source>Back to the plain model</source>
        <translation>Zum einfachen Modell</translation>
    </message>
    <message>
        <source>Takes out what you have added.</source>
        <translation>Entfernt, was Sie hinzugefügt haben.</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Anpassung läuft …</translation>
    </message>
    <message>
        <source>Drop a file here, or press Open records. Larmor finds the model.</source>
        <translation>Ziehen Sie eine Datei hierher, oder drücken Sie Daten öffnen. Larmor findet das Modell.</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
</context>
<context>
    <name>larmor::ui::Document</name>
    <message>
        <source>A policy from your library</source>
        <translation>Eine Strategie aus Ihrer Bibliothek</translation>
    </message>
    <message>
        <source>another environment has this name</source>
        <translation>eine andere Umgebung hat diesen Namen</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EngineForm</name>
    <message>
        <source>Exact grid</source>
        <translation>Exaktes Gitter</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>Particles, Metropolis</source>
        <translation>Partikel, Metropolis</translation>
    </message>
    <message>
        <source>default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>Posterior</translation>
    </message>
    <message>
        <source>How many particles; by default the environment&apos;s number.</source>
        <translation>Wie viele Partikel; standardmäßig die Zahl der Umgebung.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed gives the same random numbers.</source>
        <translation>Derselbe Startwert ergibt dieselben Zufallszahlen.</translation>
    </message>
    <message>
        <source>Particles, as in the paper</source>
        <translation>Partikel, wie im Artikel</translation>
    </message>
    <message>
        <source>The grid is exact and quicker. Particles are the paper&apos;s method, and are always used for formulas and for a frequency that drifts.</source>
        <translation>Das Gitter ist exakt und schneller. Partikel sind die Methode des Artikels und werden für Formeln und bei driftender Frequenz immer verwendet.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EnvironmentGallery</name>
    <message>
        <source>Laboratory</source>
        <translation>Labor</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Benchmarks</source>
        <translation>Benchmarks</translation>
    </message>
    <message>
        <source>Mine</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Choose a sensor</source>
        <translation>Sensor wählen</translation>
    </message>
    <message>
        <source>Change any of them on the Sensor page to make it your own.</source>
        <translation>Jeden davon können Sie auf der Seite Sensor zu Ihrem eigenen machen.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EnvironmentPage</name>
    <message>
        <source>Not applied yet. %1</source>
        <translation>Noch nicht übernommen. %1</translation>
    </message>
    <message>
        <source>Save environment</source>
        <translation>Umgebung speichern</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Delete this environment of your own; Undo brings it back</source>
        <translation>Diese eigene Umgebung löschen; Rückgängig holt sie zurück</translation>
    </message>
    <message>
        <source>As formulas</source>
        <translation>Als Formeln</translation>
    </message>
    <message>
        <source>Write this sensor as formulas, which you can then change freely</source>
        <translation>Diesen Sensor als Formeln schreiben, die Sie dann frei ändern können</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet …</translation>
    </message>
    <message>
        <source>No limit is known for this environment.</source>
        <translation>Für diese Umgebung ist keine Schranke bekannt.</translation>
    </message>
    <message>
        <source>The form has a change that is not applied. Mend or undo it first.</source>
        <translation>Das Formular hat eine nicht übernommene Änderung. Korrigieren oder verwerfen Sie sie zuerst.</translation>
    </message>
    <message>
        <source>The signal</source>
        <translation>Das Signal</translation>
    </message>
    <message>
        <source>The prior</source>
        <translation>Der Prior</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen …</translation>
    </message>
    <message>
        <source>Open an environment file</source>
        <translation>Eine Umgebungsdatei öffnen</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern …</translation>
    </message>
    <message>
        <source>Save the environment as a file that larmor-cli reads too</source>
        <translation>Die Umgebung als Datei speichern, die auch larmor-cli liest</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Undo the last change of the environment</source>
        <translation>Die letzte Änderung der Umgebung zurücknehmen</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Redo the change</source>
        <translation>Die Änderung wiederholen</translation>
    </message>
    <message>
        <source>The control over which the signal is drawn</source>
        <translation>Die Stellgröße, über der das Signal gezeichnet wird</translation>
    </message>
    <message>
        <source>Open environment</source>
        <translation>Umgebung öffnen</translation>
    </message>
    <message>
        <source>New sensor</source>
        <translation>Neuer Sensor</translation>
    </message>
    <message>
        <source>Start from a short formula of your own</source>
        <translation>Mit einer kurzen eigenen Formel beginnen</translation>
    </message>
    <message>
        <source>The plot&apos;s title says where the other controls rest; periodic ones are at 0.</source>
        <translation>Der Titel des Diagramms nennt die Werte der übrigen Stellgrößen; periodische stehen auf 0.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EnvironmentSwitcher</name>
    <message>
        <source>The sensor and the budget that all pages work on</source>
        <translation>Der Sensor und das Budget, mit denen alle Seiten arbeiten</translation>
    </message>
    <message>
        <source>Gallery…</source>
        <translation>Galerie …</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Choose a sensor by its picture</source>
        <translation>Einen Sensor nach seinem Bild wählen</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EpisodePage</name>
    <message>
        <source>Save record</source>
        <translation>Datensatz speichern</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet …</translation>
    </message>
    <message>
        <source>Tick a heuristic, or draw a new truth.</source>
        <translation>Kreuzen Sie eine Heuristik an oder ziehen Sie einen neuen wahren Wert.</translation>
    </message>
    <message>
        <source>%1, just resampled</source>
        <translation>%1, eben neu gezogen</translation>
    </message>
    <message>
        <source>Zoom in as it narrows</source>
        <translation>Automatisch zoomen</translation>
    </message>
    <message>
        <source>Hull and ellipses</source>
        <translation>Hülle und Ellipsen</translation>
    </message>
    <message>
        <source>Draw a new truth</source>
        <translation>Neuen wahren Wert ziehen</translation>
    </message>
    <message>
        <source>Start another episode with a truth from the prior</source>
        <translation>Eine weitere Episode mit einem wahren Wert aus dem Prior beginnen</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>Posterior</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>Zum Anfang</translation>
    </message>
    <message>
        <source>One experiment back</source>
        <translation>Ein Experiment zurück</translation>
    </message>
    <message>
        <source>One experiment on</source>
        <translation>Ein Experiment weiter</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>Zum Ende</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Experiment</translation>
    </message>
    <message>
        <source>Experiments a second while playing (P plays and pauses)</source>
        <translation>Experimente pro Sekunde beim Abspielen (P spielt und pausiert)</translation>
    </message>
    <message>
        <source>experiment %1 of %2</source>
        <translation>Experiment %1 von %2</translation>
    </message>
    <message>
        <source>Do this experiment</source>
        <translation>Experiment ausführen</translation>
    </message>
    <message>
        <source>Replaces the rest of the episode</source>
        <translation>Ersetzt den Rest der Episode</translation>
    </message>
    <message>
        <source>Save the record…</source>
        <translation>Daten speichern …</translation>
    </message>
    <message>
        <source>Save the first heuristic&apos;s experiments as CSV</source>
        <translation>Die Experimente der ersten Heuristik als CSV speichern</translation>
    </message>
    <message>
        <source>Keep the 95% region and the truth in view.</source>
        <translation>Den 95%-Bereich und den wahren Wert im Blick behalten.</translation>
    </message>
    <message>
        <source>The region&apos;s convex hull, the ellipse around that, and the covariance ellipse.</source>
        <translation>Die konvexe Hülle des Bereichs, die Ellipse darum und die Kovarianzellipse.</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>Wahrer Wert</translation>
    </message>
    <message>
        <source>Next experiment</source>
        <translation>Nächstes Experiment</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>without the controls that you set</source>
        <translation>ohne die von Ihnen gesetzten Stellgrößen</translation>
    </message>
    <message>
        <source>At most %1 heuristics fit side by side. Untick one first.</source>
        <translation>Höchstens %1 Heuristiken passen nebeneinander. Wählen Sie zuerst eine ab.</translation>
    </message>
    <message>
        <source>For %1.</source>
        <translation>Für „%1“.</translation>
    </message>
    <message>
        <source>Posteriors</source>
        <translation>Posteriors</translation>
    </message>
    <message>
        <source>Posteriors at the time %1</source>
        <translation>Posteriors zur Zeit %1</translation>
    </message>
    <message>
        <source>Expected gain</source>
        <translation>Erwarteter Gewinn</translation>
    </message>
    <message>
        <source>Choices and outcomes</source>
        <translation>Entscheidungen, Ergebnisse</translation>
    </message>
    <message>
        <source>Heuristics</source>
        <translation>Heuristiken</translation>
    </message>
    <message>
        <source>Not taken, since the episode is not ready yet.</source>
        <translation>Nicht übernommen, da die Episode noch nicht bereit ist.</translation>
    </message>
    <message>
        <source>Protocol %1, with %2 shots</source>
        <translation>Protokoll %1, mit %2 Schüssen</translation>
    </message>
    <message>
        <source>Posterior: %1</source>
        <translation>Posterior: %1</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EpisodePlayer</name>
    <message>
        <source>experiment %1 of %2</source>
        <translation>Experiment %1 von %2</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Play or pause the episode</source>
        <translation>Die Episode abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ExportDialog</name>
    <message>
        <source>Export a figure</source>
        <translation>Abbildung exportieren</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern …</translation>
    </message>
    <message>
        <source>Choose a file and write the figure</source>
        <translation>Eine Datei wählen und die Abbildung schreiben</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Beside</source>
        <translation>Daneben</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>PDF and SVG stay sharp at any size. CSV holds the numbers.</source>
        <translation>PDF und SVG bleiben in jeder Größe scharf. CSV enthält die Zahlen.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>A journal&apos;s column is about 86 mm wide, and its page 178 mm.</source>
        <translation>Die Spalte einer Zeitschrift ist etwa 86 mm breit, ihre Seite 178 mm.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Of the whole figure, with its labels.</source>
        <translation>Der ganzen Abbildung, mit Beschriftung.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Dots per inch of a PNG.</source>
        <translation>Punkte pro Zoll eines PNG.</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>A PDF carries its font with it.</source>
        <translation>Ein PDF enthält seine Schrift.</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>As printed, if the figure is not scaled.</source>
        <translation>Wie gedruckt, wenn die Abbildung nicht skaliert wird.</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Curves that you have hidden in the plot are left out.</source>
        <translation>Im Diagramm ausgeblendete Kurven entfallen.</translation>
    </message>
    <message>
        <source>Reword this, or empty it to leave it out.</source>
        <translation>Umformulieren, oder leeren, um es wegzulassen.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Name the environment</source>
        <translation>Umgebung nennen</translation>
    </message>
    <message>
        <source>Adds the environment&apos;s name to the title.</source>
        <translation>Ergänzt den Titel um den Namen der Umgebung.</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Beschriftungen</translation>
    </message>
</context>
<context>
    <name>larmor::ui::HeuristicList</name>
    <message>
        <source>Heuristics</source>
        <translation>Heuristiken</translation>
    </message>
</context>
<context>
    <name>larmor::ui::InstrumentForm</name>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>My program</source>
        <translation>Mein Programm</translation>
    </message>
    <message>
        <source>Typed by hand</source>
        <translation>Von Hand</translation>
    </message>
    <message>
        <source>Follow a log</source>
        <translation>Einem Log folgen</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Poor readout</source>
        <translation>Schlechtes Auslesen</translation>
    </message>
    <message>
        <source>Stray outcomes</source>
        <translation>Ausreißer</translation>
    </message>
    <message>
        <source>The sensor jumps</source>
        <translation>Der Sensor springt</translation>
    </message>
    <message>
        <source>It breaks down</source>
        <translation>Es fällt aus</translation>
    </message>
    <message>
        <source>Slow, to watch</source>
        <translation>Langsam, zum Zusehen</translation>
    </message>
    <message>
        <source>True rate</source>
        <translation>Echtzeit</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>Am schnellsten</translation>
    </message>
    <message>
        <source>Write a script…</source>
        <translation>Skript erzeugen …</translation>
    </message>
    <message>
        <source>Save a Python instrument for this sensor, with a function for you to fill in</source>
        <translation>Ein Python-Instrument für diesen Sensor speichern, mit einer Funktion zum Ausfüllen</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Choose the log</source>
        <translation>Log wählen</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Where the outcomes come from.</source>
        <translation>Woher die Ergebnisse kommen.</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>The program that answers the calls. It runs only when you press Start or Resume.</source>
        <translation>Das Programm, das die Aufrufe beantwortet. Es läuft erst, wenn Sie Start oder Fortsetzen drücken.</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>Something that the model does not know of, to see what Larmor makes of it.</source>
        <translation>Etwas, wovon das Modell nichts weiß, um zu sehen, was Larmor daraus macht.</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>How long the simulated calls take.</source>
        <translation>Wie lange die simulierten Aufrufe dauern.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Each seed hides another truth.</source>
        <translation>Jeder Startwert verbirgt einen anderen wahren Wert.</translation>
    </message>
    <message>
        <source>Heuristic</source>
        <translation>Heuristik</translation>
    </message>
    <message>
        <source>It chooses each next experiment.</source>
        <translation>Sie wählt jeweils das nächste Experiment.</translation>
    </message>
    <message>
        <source>Each outcome is in this file before the next call, so that the run can be resumed.</source>
        <translation>Jedes Ergebnis steht vor dem nächsten Aufruf in dieser Datei, damit sich der Lauf fortsetzen lässt.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Write a script</source>
        <translation>Skript erzeugen</translation>
    </message>
</context>
<context>
    <name>larmor::ui::JobBar</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stop this work</source>
        <translation>Diese Arbeit beenden</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet …</translation>
    </message>
    <message>
        <source>%1, %2 left</source>
        <translation>%1, noch %2</translation>
    </message>
</context>
<context>
    <name>larmor::ui::LibraryPanel</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>See how the policy was made</source>
        <translation>Sehen, wie die Strategie entstand</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen …</translation>
    </message>
    <message>
        <source>Give the policy another name</source>
        <translation>Der Strategie einen anderen Namen geben</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Remove the policy from the library</source>
        <translation>Die Strategie aus der Bibliothek entfernen</translation>
    </message>
    <message>
        <source>Policy library</source>
        <translation>Strategiebibliothek</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>Episoden</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren …</translation>
    </message>
    <message>
        <source>Add a policy file to the library</source>
        <translation>Eine Strategiedatei zur Bibliothek hinzufügen</translation>
    </message>
    <message>
        <source>Import policy</source>
        <translation>Strategie importieren</translation>
    </message>
    <message>
        <source>Rename policy</source>
        <translation>Strategie umbenennen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Write the policy to a file for the laboratory</source>
        <translation>Die Strategie in eine Datei für das Labor schreiben</translation>
    </message>
    <message>
        <source>C header, with its own posterior…</source>
        <translation>C-Header mit eigenem Posterior …</translation>
    </message>
    <message>
        <source>Larmor policy file, for larmor-cli serve…</source>
        <translation>Larmor-Strategiedatei für larmor-cli serve …</translation>
    </message>
    <message>
        <source>Copy the export command</source>
        <translation>Exportbefehl kopieren</translation>
    </message>
    <message>
        <source>Delete &apos;%1&apos;? This cannot be undone.</source>
        <translation>&apos;%1&apos; löschen? Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Made by:
%1

Iteration %2, after %3. Layers: %4.

Environment:
%5</source>
        <translation>Erstellt mit:
%1

Iteration %2, nach %3. Schichten: %4.

Umgebung:
%5</translation>
    </message>
    <message>
        <source>Export policy</source>
        <translation>Strategie exportieren</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>%1, other settings</source>
        <translation>%1, andere Einstellungen</translation>
    </message>
    <message>
        <source>Table of states, for a sequencer…</source>
        <translation>Zustandstabelle, für einen Sequenzer …</translation>
    </message>
    <message>
        <source>Compiling the table…</source>
        <translation>Die Tabelle wird erstellt …</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>guided</source>
        <translation>gelenkt</translation>
    </message>
    <message>
        <source>fast</source>
        <translation>schnell</translation>
    </message>
</context>
<context>
    <name>larmor::ui::MainWindow</name>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Episode</source>
        <translation>Episode</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Copy as command</source>
        <translation>Als Befehl kopieren</translation>
    </message>
    <message>
        <source>Copy the larmor-cli command that does what this page does</source>
        <translation>Den larmor-cli-Befehl kopieren, der dasselbe tut wie diese Seite</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Copied; save the files that it names first: %1</source>
        <translation>Kopiert; speichern Sie zuerst die genannten Dateien: %1</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>Kopiert: %1</translation>
    </message>
    <message>
        <source>Save workspace</source>
        <translation>Arbeitsbereich speichern</translation>
    </message>
    <message>
        <source>Save the changes to this workspace?</source>
        <translation>Die Änderungen an diesem Arbeitsbereich speichern?</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New workspace</source>
        <translation>&amp;Neuer Arbeitsbereich</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen …</translation>
    </message>
    <message>
        <source>Open a workspace, environment, policy or record</source>
        <translation>Arbeitsbereich, Umgebung, Strategie oder Datensatz öffnen</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save workspace</source>
        <translation>Arbeitsbereich &amp;speichern</translation>
    </message>
    <message>
        <source>Save workspace &amp;as…</source>
        <translation>Arbeitsbereich speichern &amp;unter …</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Copy as command</source>
        <translation>Als Befehl &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>&amp;Dunkles Design</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>The language changes when Larmor next starts.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Larmor.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About Larmor</source>
        <translation>Ü&amp;ber Larmor</translation>
    </message>
    <message>
        <source>Larmor %1, a workbench for adaptive Bayesian quantum sensing.

The method builds on Fiderer, Schuff and Braun, PRX Quantum 2, 020303 (2021).

Free software under the GPL, version 3 or later. Policies and code that you export are yours.</source>
        <translation>Larmor %1, eine Werkbank für adaptive Bayes&apos;sche Quantensensorik.

Die Methode baut auf Fiderer, Schuff und Braun, PRX Quantum 2, 020303 (2021) auf.

Freie Software unter der GPL, Version 3 oder später. Exportierte Strategien und Code gehören Ihnen.

Die deutschen Texte sind maschinell übersetzt.</translation>
    </message>
    <message>
        <source>&amp;Undo change of environment</source>
        <translation>&amp;Rückgängig: Änderung der Umgebung</translation>
    </message>
    <message>
        <source>&amp;Redo change of environment</source>
        <translation>&amp;Wiederholen: Änderung der Umgebung</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Entscheidungen</translation>
    </message>
    <message>
        <source>No command does what this page does.</source>
        <translation>Kein Befehl tut, was diese Seite tut.</translation>
    </message>
    <message>
        <source>A training has not finished. Save the workspace, so that it can be resumed?</source>
        <translation>Ein Training ist nicht fertig. Den Arbeitsbereich speichern, damit es sich fortsetzen lässt?</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Heuristics</source>
        <translation>Heuristiken</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>Several sensors</source>
        <translation>Mehrere Sensoren</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>The Sensor page has changes that are neither applied nor saved.</source>
        <translation>Die Seite Sensor enthält Änderungen, die weder übernommen noch gespeichert sind.</translation>
    </message>
    <message>
        <source>A measurement is under way. Stop it? It can be resumed from its log.</source>
        <translation>Eine Messung läuft. Anhalten? Sie lässt sich aus ihrem Log fortsetzen.</translation>
    </message>
    <message>
        <source>Show &amp;variances</source>
        <translation>&amp;Varianzen zeigen</translation>
    </message>
    <message>
        <source>Larmor did not close properly. Open the work that was not saved? An unfinished training or measurement can then be resumed.</source>
        <translation>Larmor wurde nicht ordentlich beendet. Die ungespeicherte Arbeit öffnen? Ein unfertiges Training oder eine Messung lässt sich dann fortsetzen.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::Manual</name>
    <message>
        <source>Larmor&apos;s manual</source>
        <translation>Larmors Handbuch</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
</context>
<context>
    <name>larmor::ui::MeasurePage</name>
    <message>
        <source>Start</source>
        <comment>a measurement</comment>
        <translation>Start</translation>
    </message>
    <message>
        <source>Begin a new run</source>
        <translation>Einen neuen Lauf beginnen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Wait after this call, and leave the instrument on</source>
        <translation>Nach diesem Aufruf warten und das Instrument anlassen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>End the instrument&apos;s program; the run can be resumed</source>
        <translation>Das Programm des Instruments beenden; der Lauf lässt sich fortsetzen</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Go on with this run, or with the one in the log</source>
        <translation>Diesen Lauf fortsetzen, oder den im Log</translation>
    </message>
    <message>
        <source>Save the record…</source>
        <translation>Daten speichern …</translation>
    </message>
    <message>
        <source>Save the outcomes as CSV</source>
        <translation>Die Ergebnisse als CSV speichern</translation>
    </message>
    <message>
        <source>Type the command of your instrument, or press Write a script.</source>
        <translation>Geben Sie den Befehl Ihres Instruments ein, oder drücken Sie Skript erzeugen.</translation>
    </message>
    <message>
        <source>Choose the log to follow.</source>
        <translation>Wählen Sie das Log, dem gefolgt werden soll.</translation>
    </message>
    <message>
        <source>Discard the outcomes that you typed?</source>
        <translation>Die eingegebenen Ergebnisse verwerfen?</translation>
    </message>
    <message>
        <source>The outcomes that you typed are kept, but their controls now mean something else: only one of the two environments has units. Edit → Undo goes back.</source>
        <translation>Die eingegebenen Ergebnisse bleiben, aber ihre Stellgrößen bedeuten nun etwas anderes: nur eine der beiden Umgebungen hat Einheiten. Bearbeiten → Rückgängig führt zurück.</translation>
    </message>
    <message>
        <source>The outcomes that you typed are kept, and read with the new environment.</source>
        <translation>Ihre eingegebenen Ergebnisse bleiben erhalten und werden mit der neuen Umgebung ausgewertet.</translation>
    </message>
    <message>
        <source>Not taken, since no experiment is proposed.</source>
        <translation>Nicht übernommen, da kein Experiment vorgeschlagen ist.</translation>
    </message>
    <message>
        <source>Save record</source>
        <translation>Datensatz speichern</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet …</translation>
    </message>
    <message>
        <source>Ready to measure %1</source>
        <translation>Bereit, %1 zu messen</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Messung läuft</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Von Hand</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation>Hält an</translation>
    </message>
    <message>
        <source>All precisions are met</source>
        <translation>Alle Genauigkeiten sind erreicht</translation>
    </message>
    <message>
        <source>The budget is spent</source>
        <translation>Das Budget ist verbraucht</translation>
    </message>
    <message>
        <source>Checking the model</source>
        <translation>Prüfe das Modell</translation>
    </message>
    <message>
        <source>Ended with warnings</source>
        <translation>Mit Warnungen beendet</translation>
    </message>
    <message>
        <source>%1 experiments</source>
        <translation>%1 Experimente</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Press Start.</source>
        <translation>Drücken Sie Start.</translation>
    </message>
    <message>
        <source>Show the hidden truth</source>
        <translation>Wahren Wert zeigen</translation>
    </message>
    <message>
        <source>The heuristic never sees it.</source>
        <translation>Die Heuristik sieht ihn nie.</translation>
    </message>
    <message>
        <source>Press Resume to go on with the run in the log.</source>
        <translation>Drücken Sie „Fortsetzen“, um den Lauf im Log weiterzuführen.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::Measurement</name>
    <message>
        <source>The outcomes belong to a protocol that this sensor lacks.</source>
        <translation>Die Ergebnisse gehören zu einem Protokoll, das dieser Sensor nicht hat.</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Datensatz</translation>
    </message>
</context>
<context>
    <name>larmor::ui::OutcomeForm</name>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>How many shots gave outcome 1, how many photons came, or the mean reading in SI units.</source>
        <translation>Wie viele Schüsse 1 ergaben, wie viele Photonen kamen, oder der mittlere Messwert in SI-Einheiten.</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eintragen</translation>
    </message>
    <message>
        <source>Take this outcome, and propose the next experiment</source>
        <translation>Dieses Ergebnis übernehmen und das nächste Experiment vorschlagen</translation>
    </message>
    <message>
        <source>Take back</source>
        <translation>Zurücknehmen</translation>
    </message>
    <message>
        <source>Forget the last outcome</source>
        <translation>Das letzte Ergebnis verwerfen</translation>
    </message>
    <message>
        <source>Next experiment</source>
        <translation>Nächstes Experiment</translation>
    </message>
    <message>
        <source>Protocol %1, with %2 shots</source>
        <translation>Protokoll %1, mit %2 Schüssen</translation>
    </message>
    <message>
        <source>Shots: %1</source>
        <translation>Schüsse: %1</translation>
    </message>
    <message>
        <source>Type the outcome as a whole number.</source>
        <translation>Geben Sie das Ergebnis als ganze Zahl ein.</translation>
    </message>
    <message>
        <source>Type the mean reading as a number.</source>
        <translation>Geben Sie den mittleren Messwert als Zahl ein.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::PanelsPage</name>
    <message>
        <source>Each gets a panel.</source>
        <translation>Jede erhält eine Tafel.</translation>
    </message>
    <message>
        <source>Heuristics</source>
        <translation>Heuristiken</translation>
    </message>
    <message>
        <source>Each appears where it works, and a policy only where it was trained.</source>
        <translation>Jede erscheint, wo sie funktioniert, und eine Strategie nur, wo sie trainiert wurde.</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>Episoden</translation>
    </message>
    <message>
        <source>Simulated estimations for each curve.</source>
        <translation>Simulierte Schätzungen je Kurve.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>Evaluate the ticked heuristics in the ticked environments</source>
        <translation>Die gewählten Heuristiken in den gewählten Umgebungen auswerten</translation>
    </message>
    <message>
        <source>Tick between 1 and %1 environments.</source>
        <translation>Wählen Sie 1 bis %1 Umgebungen.</translation>
    </message>
    <message>
        <source>None of the ticked heuristics works on %1.</source>
        <translation>Keine der gewählten Heuristiken funktioniert auf %1.</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>Simuliere</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet …</translation>
    </message>
    <message>
        <source>Tick environments and heuristics, and press Draw.</source>
        <translation>Wählen Sie Umgebungen und Heuristiken, und drücken Sie Zeichnen.</translation>
    </message>
    <message>
        <source>lower limit</source>
        <translation>untere Schranke</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Error, from %1 episodes for each curve</source>
        <translation>Fehler, aus %1 Episoden je Kurve</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensoren</translation>
    </message>
</context>
<context>
    <name>larmor::ui::Plot</name>
    <message>
        <source>A plot. Plus and minus zoom, the arrow keys with Shift pan, 0 resets, and the menu key exports.</source>
        <translation>Ein Diagramm. Plus und Minus zoomen, Umschalt mit Pfeiltasten verschiebt, 0 setzt zurück, die Menütaste exportiert.</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet …</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>Ansicht zurücksetzen</translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation>Als %1 exportieren …</translation>
    </message>
    <message>
        <source>Logarithmic x axis</source>
        <translation>Logarithmische x-Achse</translation>
    </message>
    <message>
        <source>Logarithmic y axis</source>
        <translation>Logarithmische y-Achse</translation>
    </message>
    <message>
        <source>Maximise</source>
        <translation>Maximieren</translation>
    </message>
    <message>
        <source>Fill the page with this plot (Esc goes back)</source>
        <translation>Die Seite mit diesem Diagramm füllen (Esc führt zurück)</translation>
    </message>
    <message>
        <source>Export a figure as PDF, SVG or PNG, or its numbers as CSV</source>
        <translation>Eine Abbildung als PDF, SVG oder PNG exportieren, oder ihre Zahlen als CSV</translation>
    </message>
</context>
<context>
    <name>larmor::ui::RecordDialog</name>
    <message>
        <source>from the file</source>
        <translation>aus der Datei</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>How to read the record</source>
        <translation>Wie der Datensatz zu lesen ist</translation>
    </message>
    <message>
        <source>The start of the file</source>
        <translation>Der Anfang der Datei</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>Zeiteinheit</translation>
    </message>
    <message>
        <source>The unit of the times, if the header has none.</source>
        <translation>Die Einheit der Zeiten, falls die Kopfzeile keine nennt.</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Whether 1,250 is one and a quarter or more than a thousand.</source>
        <translation>Ob 1,250 eineinviertel oder mehr als tausend ist.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>Schüsse</translation>
    </message>
    <message>
        <source>The shots of each row, if no column has them.</source>
        <translation>Die Schüsse je Zeile, falls keine Spalte sie enthält.</translation>
    </message>
    <message>
        <source>names from the list, the axis first</source>
        <translation>Namen aus der Liste, die Achse zuerst</translation>
    </message>
    <message>
        <source>from the file, or such as %1</source>
        <translation>aus der Datei, oder etwa %1</translation>
    </message>
    <message>
        <source>the only one</source>
        <translation>das einzige</translation>
    </message>
    <message>
        <source>from the signal</source>
        <translation>aus dem Signal</translation>
    </message>
    <message>
        <source>In the file: %1</source>
        <translation>In der Datei: %1</translation>
    </message>
    <message>
        <source>Arrays</source>
        <translation>Arrays</translation>
    </message>
    <message>
        <source>The arrays that make the table, with commas between them.</source>
        <translation>Die Arrays, die die Tabelle bilden, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>The role of each column, with commas between them.</source>
        <translation>Die Rolle jeder Spalte, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>Qubit</source>
        <translation>Qubit</translation>
    </message>
    <message>
        <source>The qubit to read, if the file has several.</source>
        <translation>Das zu lesende Qubit, falls die Datei mehrere enthält.</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>The first and last value of an even sweep that the file lacks.</source>
        <translation>Erster und letzter Wert eines gleichmäßigen Sweeps, der in der Datei fehlt.</translation>
    </message>
    <message>
        <source>Calibration rows</source>
        <translation>Kalibrierzeilen</translation>
    </message>
    <message>
        <source>How many rows at the end are not part of the sweep.</source>
        <translation>Wie viele Zeilen am Ende nicht zum Sweep gehören.</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>The sensor&apos;s protocol that this record has measured.</source>
        <translation>Das Protokoll des Sensors, mit dem dieser Datensatz gemessen wurde.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ReportButton</name>
    <message>
        <source>Save a report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>The values, the figures, the warnings and what is needed to repeat it, as one file</source>
        <translation>Die Werte, die Abbildungen, die Warnungen und alles zum Wiederholen, in einer Datei</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Speichert …</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ResultsModel</name>
    <message>
        <source>significant</source>
        <translation>signifikant</translation>
    </message>
    <message>
        <source>within noise</source>
        <translation>im Rauschen</translation>
    </message>
    <message>
        <source>best</source>
        <translation>beste</translation>
    </message>
    <message>
        <source>Heuristic</source>
        <translation>Heuristik</translation>
    </message>
    <message>
        <source>Select a row to see its times and its distribution.</source>
        <translation>Wählen Sie eine Zeile, um ihre Zeiten und ihre Verteilung zu sehen.</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Far below the mean if a few episodes go badly.</source>
        <translation>Weit unter dem Mittel, wenn wenige Episoden schlecht ausgehen.</translation>
    </message>
    <message>
        <source>True error</source>
        <translation>Wahrer Fehler</translation>
    </message>
    <message>
        <source>× limit</source>
        <translation>× Schranke</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Rechenzeit</translation>
    </message>
    <message>
        <source>The computing time for choosing one experiment.</source>
        <translation>Die Rechenzeit für die Wahl eines Experiments.</translation>
    </message>
    <message>
        <source>Gap to best</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>Episoden</translation>
    </message>
    <message>
        <source>Simulated estimations for each heuristic.</source>
        <translation>Simulierte Schätzungen je Heuristik.</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Überdeckung</translation>
    </message>
    <message>
        <source>The share of episodes whose 95% region holds the truth.</source>
        <translation>Der Anteil der Episoden, deren 95%-Region den wahren Wert enthält.</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>unentschieden</translation>
    </message>
    <message>
        <source>%1 so far</source>
        <translation>bisher %1</translation>
    </message>
    <message>
        <source>What the posterior claims at the end, from its variance averaged over the episodes. The variances of several targets add up.</source>
        <translation>Was der Posterior am Ende behauptet, aus seiner über die Episoden gemittelten Varianz. Die Varianzen mehrerer Zielgrößen addieren sich.</translation>
    </message>
    <message>
        <source>The same from the distance to the truth. Both agree if the posterior is right.</source>
        <translation>Dasselbe aus dem Abstand zum wahren Wert. Beide stimmen überein, wenn der Posterior richtig ist.</translation>
    </message>
    <message>
        <source>Over the tightest lower limit. Where the posterior is not exact, the true error counts.</source>
        <translation>Geteilt durch die schärfste untere Schranke. Wo der Posterior nicht exakt ist, zählt der wahre Fehler.</translation>
    </message>
    <message>
        <source>Significant if the paired difference is above three standard errors, with outliers capped. Undecided if a few episodes make the difference.</source>
        <translation>Signifikant, wenn die gepaarte Differenz über drei Standardfehlern liegt, bei gekappten Ausreißern. Unentschieden, wenn wenige Episoden den Unterschied machen.</translation>
    </message>
    <message>
        <source>Time to goal</source>
        <translation>Zeit bis Ziel</translation>
    </message>
    <message>
        <source>The mean time until all precisions are met, or the budget is spent.</source>
        <translation>Die mittlere Zeit, bis alle Genauigkeiten erreicht sind oder das Budget verbraucht ist.</translation>
    </message>
    <message>
        <source>Goal met</source>
        <translation>Ziel erreicht</translation>
    </message>
    <message>
        <source>The share of episodes that meet all precisions within the budget.</source>
        <translation>Der Anteil der Episoden, die im Budget alle Genauigkeiten erreichen.</translation>
    </message>
    <message>
        <source>The root mean square error of this target at the end.</source>
        <translation>Der RMS-Fehler dieser Zielgröße am Ende.</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beide</translation>
    </message>
</context>
<context>
    <name>larmor::ui::RunPanel</name>
    <message>
        <source>The data and the fit</source>
        <translation>Die Daten und die Anpassung</translation>
    </message>
    <message>
        <source>The error of each target</source>
        <translation>Der Fehler jeder Zielgröße</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>Posterior</translation>
    </message>
    <message>
        <source>What the plot shows</source>
        <translation>Was das Diagramm zeigt</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Latest outcomes</source>
        <translation>Letzte Ergebnisse</translation>
    </message>
    <message>
        <source>Waiting for outcomes…</source>
        <translation>Warte auf Ergebnisse …</translation>
    </message>
    <message>
        <source>Measuring %1, overhead %2, computing %3</source>
        <translation>Messen %1, Zusatzzeit %2, Rechnen %3</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ScanPage</name>
    <message>
        <source>Sensor and belief</source>
        <translation>Sensor und Annahme</translation>
    </message>
    <message>
        <source>True sensor only</source>
        <translation>Nur der wahre Sensor</translation>
    </message>
    <message>
        <source>Keep as they are</source>
        <translation>Unverändert lassen</translation>
    </message>
    <message>
        <source>Retrain at each point</source>
        <translation>An jedem Punkt nachtrainieren</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Scan</translation>
    </message>
    <message>
        <source>Evaluate the ticked heuristics at each point</source>
        <translation>Die gewählten Heuristiken an jedem Punkt auswerten</translation>
    </message>
    <message>
        <source>Error at the end of the budget</source>
        <translation>Fehler am Ende des Budgets</translation>
    </message>
    <message>
        <source>How often the 95% region holds the truth</source>
        <translation>Wie oft die 95%-Region den wahren Wert enthält</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>If only the true sensor changes, the heuristics and the posterior still assume the open environment.</source>
        <translation>Ändert sich nur der wahre Sensor, nehmen Heuristiken und Posterior weiter die offene Umgebung an.</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>What runs along the axis.</source>
        <translation>Was entlang der Achse läuft.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>The first value, with its unit if it has one.</source>
        <translation>Der erste Wert, gegebenenfalls mit Einheit.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>The last value, with its unit if it has one.</source>
        <translation>Der letzte Wert, gegebenenfalls mit Einheit.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>In equal steps, or in equal ratios over a wide range.</source>
        <translation>In gleichen Schritten, über einen weiten Bereich in gleichen Verhältnissen.</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>Episoden</translation>
    </message>
    <message>
        <source>Simulated estimations for each heuristic at each point.</source>
        <translation>Simulierte Schätzungen je Heuristik und Punkt.</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>Strategien</translation>
    </message>
    <message>
        <source>Whether each ticked policy serves all points, or is trained further for each.</source>
        <translation>Ob jede gewählte Strategie allen Punkten dient oder für jeden weitertrainiert wird.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>For each policy at each point.</source>
        <translation>Je Strategie und Punkt.</translation>
    </message>
    <message>
        <source>Heuristics</source>
        <translation>Heuristiken</translation>
    </message>
    <message>
        <source>Tick at least one heuristic.</source>
        <translation>Wählen Sie mindestens eine Heuristik.</translation>
    </message>
    <message>
        <source>⚠ Trained on other settings than these: %1</source>
        <translation>⚠ Mit anderen Einstellungen trainiert: %1</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>Scanne</translation>
    </message>
    <message>
        <source>%1, as it claims</source>
        <translation>%1, wie behauptet</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet …</translation>
    </message>
    <message>
        <source>Choose a setting and its range, and press Scan.</source>
        <translation>Wählen Sie eine Einstellung und ihren Bereich, und drücken Sie Scan.</translation>
    </message>
    <message>
        <source>%1, in truth</source>
        <translation>%1, in Wahrheit</translation>
    </message>
    <message>
        <source>Error at the end of the budget, %1 episodes each</source>
        <translation>Fehler am Ende des Budgets, je %1 Episoden</translation>
    </message>
    <message>
        <source>Coverage (%)</source>
        <translation>Überdeckung (%)</translation>
    </message>
</context>
<context>
    <name>larmor::ui::SettingField</name>
    <message>
        <source>Unit of %1</source>
        <translation>Einheit von %1</translation>
    </message>
    <message>
        <source>The unit of this number. Choosing another leaves the number as it is.</source>
        <translation>Die Einheit dieser Zahl. Bei einer anderen bleibt die Zahl, wie sie ist.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::SettingsForm</name>
    <message>
        <source>Numbers have units</source>
        <translation>Zahlen haben Einheiten</translation>
    </message>
    <message>
        <source>Switch between plain numbers and units. The problem stays the same: a plain time of 1 is 1 µs, and a plain frequency of 1 is 1 rad/µs.</source>
        <translation>Zwischen reinen Zahlen und Einheiten wechseln. Das Problem bleibt gleich: die reine Zeit 1 ist 1 µs, und die reine Frequenz 1 ist 1 rad/µs.</translation>
    </message>
    <message>
        <source>Add a parameter: something unknown</source>
        <translation>Einen Parameter hinzufügen: etwas Unbekanntes</translation>
    </message>
    <message>
        <source>Add a control: something that is set for each experiment</source>
        <translation>Eine Stellgröße hinzufügen: etwas, das für jedes Experiment gesetzt wird</translation>
    </message>
    <message>
        <source>Add a known quantity</source>
        <translation>Eine bekannte Größe hinzufügen</translation>
    </message>
    <message>
        <source>Add a named part of a formula</source>
        <translation>Einen benannten Teil einer Formel hinzufügen</translation>
    </message>
    <message>
        <source>+ Add</source>
        <translation>+ Neu</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>A new name reaches all formulas.</source>
        <translation>Ein neuer Name gilt in allen Formeln.</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Not renamed: %1</source>
        <translation>Nicht umbenannt: %1</translation>
    </message>
    <message>
        <source>Add a protocol: a kind of experiment, such as a pulse sequence</source>
        <translation>Ein Protokoll hinzufügen: eine Art von Experiment, etwa eine Pulsfolge</translation>
    </message>
    <message>
        <source>Add a target: a parameter or a formula, with the precision that you want</source>
        <translation>Eine Zielgröße hinzufügen: einen Parameter oder eine Formel, mit der gewünschten Genauigkeit</translation>
    </message>
    <message>
        <source>More about %1</source>
        <translation>Mehr zu %1</translation>
    </message>
</context>
<context>
    <name>larmor::ui::StartPage</name>
    <message>
        <source>What is unknown, what you can set, and what you can spend.</source>
        <translation>Was unbekannt ist, was Sie einstellen und was Sie aufwenden können.</translation>
    </message>
    <message>
        <source>Many runs: the error, lower is better</source>
        <translation>Viele Läufe: der Fehler, kleiner ist besser</translation>
    </message>
    <message>
        <source>Open my data</source>
        <translation>Meine Daten öffnen</translation>
    </message>
    <message>
        <source>Fit a sweep, and see how much sooner an adaptive run would be done.</source>
        <translation>Einen Sweep anpassen und sehen, wie viel früher ein adaptiver Lauf fertig wäre.</translation>
    </message>
    <message>
        <source>Describe a sensor</source>
        <translation>Sensor beschreiben</translation>
    </message>
    <message>
        <source>Watch an example</source>
        <translation>Beispiel ansehen</translation>
    </message>
    <message>
        <source>One simulated run, experiment by experiment.</source>
        <translation>Ein simulierter Lauf, Experiment für Experiment.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::TrainPage</name>
    <message>
        <source>Train</source>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Train a policy for this environment; it waits if another training is running</source>
        <translation>Eine Strategie für diese Umgebung trainieren; läuft schon ein Training, wartet sie</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>KL divergence</source>
        <translation>KL-Divergenz</translation>
    </message>
    <message>
        <source>How far each TRPO iteration moves the policy.</source>
        <translation>Wie weit jede TRPO-Iteration die Strategie bewegt.</translation>
    </message>
    <message>
        <source>Entropy</source>
        <translation>Entropie</translation>
    </message>
    <message>
        <source>How widely the method still explores.</source>
        <translation>Wie breit die Methode noch erkundet.</translation>
    </message>
    <message>
        <source>Explained variance</source>
        <translation>Erklärte Varianz</translation>
    </message>
    <message>
        <source>How well TRPO predicts the final risk; 1 is perfect.</source>
        <translation>Wie gut TRPO das Endrisiko vorhersagt; 1 ist perfekt.</translation>
    </message>
    <message>
        <source>What the plot shows</source>
        <translation>Was das Diagramm zeigt</translation>
    </message>
    <message>
        <source>Trainings</source>
        <translation>Trainings</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>wartet</translation>
    </message>
    <message>
        <source>running</source>
        <translation>läuft</translation>
    </message>
    <message>
        <source>stopping</source>
        <translation>hält an</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>angehalten</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>fertig</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message>
        <source>Add to the queue</source>
        <translation>In die Warteschlange</translation>
    </message>
    <message>
        <source>Press Train to see a network learn.</source>
        <translation>Drücken Sie Trainieren, um ein Netz lernen zu sehen.</translation>
    </message>
    <message>
        <source>Training time (s)</source>
        <translation>Trainingszeit (s)</translation>
    </message>
    <message>
        <source>Go on with the selected training from where it ended</source>
        <translation>Das gewählte Training dort fortsetzen, wo es endete</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Forget the selected training and its curve; its policy stays in the library</source>
        <translation>Das gewählte Training und seine Kurve verwerfen; seine Strategie bleibt in der Bibliothek</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>End the training and put its best policy into the library; it can be resumed</source>
        <translation>Das Training beenden und seine beste Strategie in die Bibliothek legen; es lässt sich fortsetzen</translation>
    </message>
    <message>
        <source>Remove this training? Its curve is lost, and it cannot be resumed.</source>
        <translation>Dieses Training entfernen? Seine Kurve geht verloren, und es lässt sich nicht fortsetzen.</translation>
    </message>
    <message>
        <source>interrupted</source>
        <translation>unterbrochen</translation>
    </message>
    <message>
        <source>A training was interrupted. Press Resume to go on with it.</source>
        <translation>Ein Training wurde unterbrochen. Drücken Sie Fortsetzen, um weiterzumachen.</translation>
    </message>
    <message>
        <source>imitation</source>
        <translation>Imitation</translation>
    </message>
    <message>
        <source>reinforcement</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>The final error on episodes that training does not learn from.</source>
        <translation>Der Endfehler in Episoden, aus denen das Training nicht lernt.</translation>
    </message>
    <message>
        <source>Imitation loss</source>
        <translation>Imitationsverlust</translation>
    </message>
    <message>
        <source>How far the network&apos;s choices are from its teacher&apos;s.</source>
        <translation>Wie weit die Entscheidungen des Netzes von denen seines Lehrers abweichen.</translation>
    </message>
    <message>
        <source>The errors to beat. Press Train.</source>
        <translation>Die zu schlagenden Fehler. Drücken Sie Trainieren.</translation>
    </message>
    <message>
        <source>Time to goal</source>
        <translation>Zeit bis Ziel</translation>
    </message>
    <message>
        <source>end of imitation</source>
        <translation>Ende der Imitation</translation>
    </message>
</context>
<context>
    <name>larmor::ui::TrainingForm</name>
    <message>
        <source>Cross-entropy</source>
        <translation>Kreuzentropie</translation>
    </message>
    <message>
        <source>Fast (exportable)</source>
        <translation>Schnell (exportierbar)</translation>
    </message>
    <message>
        <source>Guided (lowest risk)</source>
        <translation>Gelenkt (kleinstes Risiko)</translation>
    </message>
    <message>
        <source>The paper&apos;s</source>
        <translation>Das des Artikels</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Time budget</source>
        <translation>Zeitbudget</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>Rezept</translation>
    </message>
    <message>
        <source>Larmor&apos;s features, outputs and reward, or the paper&apos;s, which need hours.</source>
        <translation>Larmors Merkmale, Ausgaben und Belohnung, oder die des Artikels, die Stunden brauchen.</translation>
    </message>
    <message>
        <source>Imitate first</source>
        <translation>Zuerst nachahmen</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Beginnen mit</translation>
    </message>
    <message>
        <source>A policy from the library whose network is trained further.</source>
        <translation>Eine Strategie aus der Bibliothek, deren Netz weitertrainiert wird.</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>End each run after this many iterations, even if time is left.</source>
        <translation>Jeden Lauf nach so vielen Iterationen beenden, auch wenn Zeit übrig ist.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Independent runs that share the time budget; the best is kept.</source>
        <translation>Unabhängige Läufe, die sich das Zeitbudget teilen; der beste bleibt.</translation>
    </message>
    <message>
        <source>Adaptive variance</source>
        <translation>Adaptive Varianz</translation>
    </message>
    <message>
        <source>Let the paper&apos;s cross-entropy method adapt its variance.</source>
        <translation>Die Kreuzentropie-Methode des Artikels ihre Varianz anpassen lassen.</translation>
    </message>
    <message>
        <source>Warm-up</source>
        <translation>Aufwärmen</translation>
    </message>
    <message>
        <source>Experiments that a conventional heuristic picks before the network takes over.</source>
        <translation>Experimente, die eine übliche Heuristik wählt, bevor das Netz übernimmt.</translation>
    </message>
    <message>
        <source>Warm-up with</source>
        <translation>Aufwärmen mit</translation>
    </message>
    <message>
        <source>The heuristic of the warm-up.</source>
        <translation>Die Heuristik der Aufwärmphase.</translation>
    </message>
    <message>
        <source>as the recipe says</source>
        <translation>laut Rezept</translation>
    </message>
    <message>
        <source>while it gains</source>
        <translation>solange es lohnt</translation>
    </message>
    <message>
        <source>A minute is enough for most sensors; more gains a few percent. With 0, training ends when the risk has stopped falling.</source>
        <translation>Eine Minute genügt für die meisten Sensoren; mehr bringt wenige Prozent. Bei 0 endet das Training, wenn das Risiko nicht mehr sinkt.</translation>
    </message>
    <message>
        <source>TRPO follows the gradient of the risk. The cross-entropy method tries random networks and keeps the best.</source>
        <translation>TRPO folgt dem Gradienten des Risikos. Die Kreuzentropie-Methode erprobt zufällige Netze und behält die besten.</translation>
    </message>
    <message>
        <source>A fast policy decides in microseconds and can run on a controller. A guided one weighs more designs, and runs in Larmor.</source>
        <translation>Eine schnelle Strategie entscheidet in Mikrosekunden und kann auf einem Controller laufen. Eine gelenkte wägt mehr Einstellungen ab und läuft in Larmor.</translation>
    </message>
    <message>
        <source>A heuristic that the network copies before reinforcement starts.</source>
        <translation>Eine Heuristik, die das Netz nachahmt, bevor das verstärkende Lernen beginnt.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::TrainingQueue</name>
    <message>
        <source>Iteration %1</source>
        <translation>Iteration %1</translation>
    </message>
    <message>
        <source>Imitating</source>
        <translation>Imitation</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ValueFields</name>
    <message>
        <source>The true value. Leave it empty for one from the prior.</source>
        <translation>Der wahre Wert. Leer lassen für einen aus dem Prior.</translation>
    </message>
    <message>
        <source>Overrides the first heuristic&apos;s choice. Leave it empty to follow that.</source>
        <translation>Ersetzt die Wahl der ersten Heuristik. Leer lassen, um ihr zu folgen.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ValueTable</name>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Off by</source>
        <translation>Abw.</translation>
    </message>
    <message>
        <source>not determined</source>
        <translation>nicht bestimmt</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ViewForm</name>
    <message>
        <source>How the posteriors are arranged</source>
        <translation>Wie die Posteriors angeordnet sind</translation>
    </message>
    <message>
        <source>The parameter along the horizontal axis</source>
        <translation>Der Parameter entlang der waagerechten Achse</translation>
    </message>
    <message>
        <source>A second parameter, along the vertical axis</source>
        <translation>Ein zweiter Parameter, entlang der senkrechten Achse</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>Overlaid</source>
        <translation>Überlagert</translation>
    </message>
    <message>
        <source>Corner plot</source>
        <translation>Eckdiagramm</translation>
    </message>
    <message>
        <source>alone</source>
        <translation>allein</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>mit %1</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Workbench for adaptive Bayesian quantum sensing</source>
        <translation>Werkbank für adaptive Bayes&apos;sche Quantensensorik</translation>
    </message>
    <message>
        <source>Workspaces, environments, policies or records to open</source>
        <translation>Zu öffnende Arbeitsbereiche, Umgebungen, Strategien oder Datensätze</translation>
    </message>
    <message>
        <source>There is no display. larmor-cli works without one.</source>
        <translation>Es gibt keine Anzeige. larmor-cli kommt ohne aus.</translation>
    </message>
    <message>
        <source>Qt lacks its plugin for Wayland. Install the package qt6-wayland.</source>
        <translation>Qt fehlt das Plugin für Wayland. Installieren Sie das Paket qt6-wayland.</translation>
    </message>
</context>
</TS>

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>EpisodePlots</name>
    <message>
        <source>Frequency %1</source>
        <translation>Frequenz %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Probability of 1</source>
        <translation>Wahrscheinlichkeit für 1</translation>
    </message>
    <message>
        <source>Photons per shot</source>
        <translation>Photonen pro Schuss</translation>
    </message>
    <message>
        <source>Decay rate 1/T2</source>
        <translation>Zerfallsrate 1/T2</translation>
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
        <source>high count</source>
        <translation>hohe Zählung</translation>
    </message>
    <message>
        <source>outcome 0</source>
        <translation>Ergebnis 0</translation>
    </message>
    <message>
        <source>low count</source>
        <translation>niedrige Zählung</translation>
    </message>
    <message>
        <source>Squared error</source>
        <translation>Quadratischer Fehler</translation>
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
        <source>your time</source>
        <translation>Ihre Zeit</translation>
    </message>
</context>
<context>
    <name>RiskPlots</name>
    <message>
        <source>Bayes risk</source>
        <translation>Bayes-Risiko</translation>
    </message>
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
        <translation>Keine Strategie endet unter %1</translation>
    </message>
    <message>
        <source>Times chosen by %1</source>
        <translation>Von %1 gewählte Zeiten</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Final risk</source>
        <translation>Endrisiko</translation>
    </message>
    <message>
        <source>Share of episodes</source>
        <translation>Episodenanteil</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>Mittel</translation>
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
        <source>The exact grid (the default, unless the frequency drifts) or the particle filter</source>
        <translation>Das exakte Gitter (Standard, außer bei driftender Frequenz) oder der Partikelfilter</translation>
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
        <source>time</source>
        <translation>Zeit</translation>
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
        <source>The true ω, or ω,1/T2; drawn from the prior if left out</source>
        <translation>Das wahre ω oder ω,1/T2; ohne Angabe aus dem Prior gezogen</translation>
    </message>
    <message>
        <source>Repeat this episode of the evaluation with the same seed</source>
        <translation>Diese Episode der Auswertung mit demselben Startwert wiederholen</translation>
    </message>
    <message>
        <source>Write the record to this CSV file</source>
        <translation>Das Protokoll in diese CSV-Datei schreiben</translation>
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
        <source>A table of counts, single shots or an analogue signal</source>
        <translation>Eine Tabelle mit Zählungen, Einzelschüssen oder einem Analogsignal</translation>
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
        <source>The role of each column: time, shots, ones, outcome, signal, error, phase or skip</source>
        <translation>Die Rolle jeder Spalte: time, shots, ones, outcome, signal, error, phase oder skip</translation>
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
        <source>a shipped policy needs --environment</source>
        <translation>eine mitgelieferte Strategie braucht --environment</translation>
    </message>
    <message>
        <source>Write a policy as TorchScript, ONNX or a C header</source>
        <translation>Eine Strategie als TorchScript, ONNX oder C-Header schreiben</translation>
    </message>
    <message>
        <source>A policy file, or trained-fast with --environment</source>
        <translation>Eine Strategiedatei, oder trained-fast mit --environment</translation>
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
        <source>Whose shipped policy to export</source>
        <translation>Wessen mitgelieferte Strategie exportiert wird</translation>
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
        <translation>Jedes Ergebnis vor der Antwort in dieses Protokoll schreiben</translation>
    </message>
    <message>
        <source>Go on from the outcomes in the log</source>
        <translation>Mit den Ergebnissen im Protokoll fortfahren</translation>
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
        <source>Fast can be exported; guided steers a look-ahead and has the lower risk</source>
        <translation>fast ist exportierbar; guided lenkt eine Vorausschau und hat das geringere Risiko</translation>
    </message>
    <message>
        <source>A heuristic or policy to imitate before TRPO</source>
        <translation>Eine Heuristik oder Strategie, die vor TRPO nachgeahmt wird</translation>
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
        <source>no fringe within the prior&apos;s range stands out from the noise</source>
        <translation>im Bereich des Priors hebt sich keine Schwingung vom Rauschen ab</translation>
    </message>
    <message>
        <source>an analogue signal is fitted on the grid only</source>
        <translation>ein Analogsignal wird nur auf dem Gitter angepasst</translation>
    </message>
    <message>
        <source>the model does not fit the data, so the uncertainty cannot be trusted. Check the time unit, the prior&apos;s range, T2 and the readout.</source>
        <translation>das Modell passt nicht zu den Daten, der Unsicherheit ist also nicht zu trauen. Prüfen Sie Zeiteinheit, Bereich des Priors, T2 und Auslesen.</translation>
    </message>
    <message>
        <source>the heuristic chose a time that is not a number</source>
        <translation>die Heuristik wählte eine Zeit, die keine Zahl ist</translation>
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
        <source>Tries many times on the posterior and takes the most promising</source>
        <translation>Erprobt viele Zeiten am Posterior und nimmt die aussichtsreichste</translation>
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
        <source>The usual linear scan of times, repeated</source>
        <translation>Der übliche lineare Zeitscan, wiederholt</translation>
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
        <source>The shipped network that decides in a microsecond and can be exported</source>
        <translation>Das mitgelieferte Netz, das in einer Mikrosekunde entscheidet und exportierbar ist</translation>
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
        <source>A guided policy cannot be exported, because it searches the whole posterior for each experiment. Run it with &apos;larmor-cli serve&apos;, or export a fast policy.</source>
        <translation>Eine gelenkte Strategie ist nicht exportierbar, weil sie für jedes Experiment den ganzen Posterior durchsucht. Führen Sie sie mit &apos;larmor-cli serve&apos; aus oder exportieren Sie eine schnelle Strategie.</translation>
    </message>
    <message>
        <source>A policy with a warm-up cannot be exported, because its first experiments are not the network&apos;s. Run it with &apos;larmor-cli serve&apos;.</source>
        <translation>Eine Strategie mit Aufwärmphase ist nicht exportierbar, weil ihre ersten Experimente nicht vom Netz stammen. Führen Sie sie mit &apos;larmor-cli serve&apos; aus.</translation>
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
        <source>the errors must all be positive, or all be 0</source>
        <translation>die Fehler müssen alle positiv oder alle 0 sein</translation>
    </message>
    <message>
        <source>no header names a column of times and one of results, as in &apos;time,shots,ones&apos; or &apos;time (ns),signal&apos;; add one, or name the columns with --columns</source>
        <translation>keine Kopfzeile nennt eine Zeit- und eine Ergebnisspalte, wie in &apos;time,shots,ones&apos; oder &apos;time (ns),signal&apos;; ergänzen Sie eine oder benennen Sie die Spalten mit --columns</translation>
    </message>
    <message>
        <source>--columns must name time, and one of ones, outcome and signal</source>
        <translation>--columns muss time und eines von ones, outcome und signal nennen</translation>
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
        <source>with %1 the filter is overconfident: the true squared error is %2 times the risk. Use the grid, more particles or Metropolis moves.</source>
        <translation>mit %1 ist der Filter zu selbstsicher: der wahre quadratische Fehler ist das %2-fache des Risikos. Nutzen Sie das Gitter, mehr Partikel oder Metropolis-Schritte.</translation>
    </message>
    <message>
        <source>%1 chose %2 of its %3 times so long that no grid resolves the fringe; those outcomes were left out.</source>
        <translation>%1 wählte %2 seiner %3 Zeiten so lang, dass kein Gitter die Schwingung auflöst; diese Ergebnisse wurden ausgelassen.</translation>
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
        <source>ones must not be negative, but is %1</source>
        <translation>ones darf nicht negativ sein, ist aber %1</translation>
    </message>
    <message>
        <source>ones (%1) is above shots (%2)</source>
        <translation>ones (%1) ist größer als shots (%2)</translation>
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
        <source>cannot load the training module: %1</source>
        <translation>das Trainingsmodul kann nicht geladen werden: %1</translation>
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
        <source>a guided policy starts as lookahead, and can have no other teacher</source>
        <translation>eine gelenkte Strategie beginnt als lookahead und kann keinen anderen Lehrer haben</translation>
    </message>
    <message>
        <source>%1 reaches the final risk of %2 with %3% of the budget.</source>
        <translation>%1 erreicht das Endrisiko von %2 mit %3% des Budgets.</translation>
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
        <source>stopped before anything was learned; &apos;%1&apos; is unchanged</source>
        <translation>angehalten, bevor etwas gelernt wurde; &apos;%1&apos; ist unverändert</translation>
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
        <source>the times are in %1, but the environment has no units; choose one that has, such as transmon, or set the time unit to none (--time-unit none)</source>
        <translation>Die Zeiten sind in %1, aber die Umgebung hat keine Einheiten; wählen Sie eine mit Einheiten, etwa transmon, oder setzen Sie die Zeiteinheit auf none (--time-unit none)</translation>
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
        <source>a bare number is in rad/s; write the truth with its unit, as in &apos;%1 %2&apos;</source>
        <translation>Eine bloße Zahl gilt in rad/s; schreiben Sie den wahren Wert mit Einheit, wie in &apos;%1 %2&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a decimal point instead of the comma</source>
        <translation>&apos;%1&apos; braucht einen Dezimalpunkt statt des Kommas</translation>
    </message>
    <message>
        <source>How resampled particles move: by Liu–West fitted to the modes (the default), by the paper&apos;s Liu–West, or by exact Metropolis steps</source>
        <translation>Wie sich neu gezogene Partikel bewegen: nach Liu–West, an die Moden angepasst (Vorgabe), nach Liu–West wie im Artikel oder mit exakten Metropolis-Schritten</translation>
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
        <source>Bayes risk</source>
        <translation>Bayes-Risiko</translation>
    </message>
    <message>
        <source>Chosen times</source>
        <translation>Gewählte Zeiten</translation>
    </message>
    <message>
        <source>Final risks; click to open an episode</source>
        <translation>Endrisiken; Klick öffnet eine Episode</translation>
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
</context>
<context>
    <name>larmor::ui::DataPage</name>
    <message>
        <source>How to read it…</source>
        <translation>Leseoptionen …</translation>
    </message>
    <message>
        <source>Set the time unit, the decimal mark and the columns</source>
        <translation>Zeiteinheit, Dezimalzeichen und Spalten festlegen</translation>
    </message>
    <message>
        <source>The data and the best fringe</source>
        <translation>Die Daten und die beste Anpassung</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>Posterior</translation>
    </message>
    <message>
        <source>Open a record…</source>
        <translation>Protokoll öffnen …</translation>
    </message>
    <message>
        <source>A table of counts, single shots or an analogue signal</source>
        <translation>Eine Tabelle mit Zählungen, Einzelschüssen oder einem Analogsignal</translation>
    </message>
    <message>
        <source>Show an example</source>
        <translation>Beispiel zeigen</translation>
    </message>
    <message>
        <source>Switch to the transmon, and open a simulated sweep</source>
        <translation>Zum Transmon wechseln und einen simulierten Sweep öffnen</translation>
    </message>
    <message>
        <source>The environment supplies the prior, T2 and the readout.</source>
        <translation>Die Umgebung liefert Prior, T2 und Auslesen.</translation>
    </message>
    <message>
        <source>Open record</source>
        <translation>Protokoll öffnen</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet …</translation>
    </message>
    <message>
        <source>Press Open a record, or drop a file here.</source>
        <translation>Drücken Sie Protokoll öffnen oder ziehen Sie eine Datei hierher.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Experiments: %1</source>
        <translation>Experimente: %1</translation>
    </message>
</context>
<context>
    <name>larmor::ui::Document</name>
    <message>
        <source>A policy from your library</source>
        <translation>Eine Strategie aus Ihrer Bibliothek</translation>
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
        <source>The grid is exact and quicker. Particles are the paper&apos;s method, and are always used if the frequency drifts.</source>
        <translation>Das Gitter ist exakt und schneller. Partikel sind die Methode des Artikels und werden bei driftender Frequenz immer verwendet.</translation>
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
</context>
<context>
    <name>larmor::ui::EnvironmentPage</name>
    <message>
        <source>The Ramsey fringe at two possible frequencies</source>
        <translation>Das Ramsey-Signal bei zwei möglichen Frequenzen</translation>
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
        <source>Open environment</source>
        <translation>Umgebung öffnen</translation>
    </message>
    <message>
        <source>Not applied yet. %1</source>
        <translation>Noch nicht übernommen. %1</translation>
    </message>
    <message>
        <source>Probability density</source>
        <translation>Wahrscheinlichkeitsdichte</translation>
    </message>
    <message>
        <source>prior</source>
        <translation>Prior</translation>
    </message>
    <message>
        <source>No limit is known for a drifting frequency.</source>
        <translation>Für eine driftende Frequenz ist keine Schranke bekannt.</translation>
    </message>
    <message>
        <source>Save environment</source>
        <translation>Umgebung speichern</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EpisodePage</name>
    <message>
        <source>Discard the outcomes that you typed?</source>
        <translation>Die eingegebenen Ergebnisse verwerfen?</translation>
    </message>
    <message>
        <source>Type the outcome as a whole number.</source>
        <translation>Geben Sie das Ergebnis als ganze Zahl ein.</translation>
    </message>
    <message>
        <source>Save record</source>
        <translation>Protokoll speichern</translation>
    </message>
    <message>
        <source>Shots: %1, phase: %2 rad</source>
        <translation>Schüsse: %1, Phase: %2 rad</translation>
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
        <source>Posterior with %1</source>
        <translation>Posterior mit %1</translation>
    </message>
    <message>
        <source>%1, just resampled</source>
        <translation>%1, eben neu gezogen</translation>
    </message>
    <message>
        <source>Type in real outcomes</source>
        <translation>Echte Ergebnisse eingeben</translation>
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
        <source>Expected gain of the next time</source>
        <translation>Erwarteter Gewinn der nächsten Zeit</translation>
    </message>
    <message>
        <source>Times and outcomes</source>
        <translation>Zeiten und Ergebnisse</translation>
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
        <source>The true frequency. Type one and press Enter.</source>
        <translation>Die wahre Frequenz. Eingeben und Enter drücken.</translation>
    </message>
    <message>
        <source>The true decay rate. Type one and press Enter.</source>
        <translation>Die wahre Zerfallsrate. Eingeben und Enter drücken.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Overrides the first heuristic&apos;s next time. A click in the gain plot fills it in.</source>
        <translation>Ersetzt die nächste Zeit der ersten Heuristik. Ein Klick ins Gewinndiagramm trägt sie ein.</translation>
    </message>
    <message>
        <source>Ones</source>
        <translation>Einsen</translation>
    </message>
    <message>
        <source>How many shots gave outcome 1, or how many photons came.</source>
        <translation>Wie viele Schüsse das Ergebnis 1 ergaben, oder wie viele Photonen kamen.</translation>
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
        <translation>Protokoll speichern …</translation>
    </message>
    <message>
        <source>Save the first heuristic&apos;s experiments as CSV</source>
        <translation>Die Experimente der ersten Heuristik als CSV speichern</translation>
    </message>
    <message>
        <source>Nothing is simulated: run each proposed experiment, and type its outcome.</source>
        <translation>Nichts wird simuliert: Führen Sie jedes vorgeschlagene Experiment aus und geben Sie sein Ergebnis ein.</translation>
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
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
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
        <source>Discard the outcomes that you typed after this point?</source>
        <translation>Die nach dieser Stelle eingegebenen Ergebnisse verwerfen?</translation>
    </message>
    <message>
        <source>The outcomes that you typed are kept, but their times now mean something else: only one of the two environments has units. Edit → Undo goes back.</source>
        <translation>Ihre eingegebenen Ergebnisse bleiben erhalten, aber ihre Zeiten bedeuten jetzt etwas anderes: Nur eine der beiden Umgebungen hat Einheiten. Bearbeiten → Rückgängig führt zurück.</translation>
    </message>
    <message>
        <source>The outcomes that you typed are kept, and read with the new environment.</source>
        <translation>Ihre eingegebenen Ergebnisse bleiben erhalten und werden mit der neuen Umgebung ausgewertet.</translation>
    </message>
    <message>
        <source>The budget is spent, but you can go on.</source>
        <translation>Das Budget ist verbraucht, Sie können aber weitermachen.</translation>
    </message>
    <message>
        <source>without the times that you set</source>
        <translation>ohne die von Ihnen gesetzten Zeiten</translation>
    </message>
    <message>
        <source>For %1, on the left.</source>
        <translation>Für %1, links.</translation>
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
    <name>larmor::ui::HeuristicList</name>
    <message>
        <source>Heuristics</source>
        <translation>Heuristiken</translation>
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
        <source>Environment</source>
        <translation>Umgebung</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risiko</translation>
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
</context>
<context>
    <name>larmor::ui::MainWindow</name>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Umgebung</translation>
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
        <source>The sensor and the budget that all pages work on</source>
        <translation>Der Sensor und das Budget, mit denen alle Seiten arbeiten</translation>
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
        <source>Larmor did not close properly. Open the work that was not saved?</source>
        <translation>Larmor wurde nicht ordentlich beendet. Die nicht gespeicherte Arbeit öffnen?</translation>
    </message>
    <message>
        <source>A training has not finished. Discard it and close?</source>
        <translation>Ein Training ist nicht fertig. Verwerfen und schließen?</translation>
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
        <translation>Arbeitsbereich, Umgebung, Strategie oder Protokoll öffnen</translation>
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
        <source>The Environment page has changes that are neither applied nor saved.</source>
        <translation>Die Seite Umgebung enthält Änderungen, die weder übernommen noch gespeichert sind.</translation>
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
        <source>%1 − standard error</source>
        <translation>%1 − Standardfehler</translation>
    </message>
    <message>
        <source>%1 + standard error</source>
        <translation>%1 + Standardfehler</translation>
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
        <source>Export plot</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>The plot could not be drawn to a file.</source>
        <translation>Das Diagramm konnte nicht in eine Datei gezeichnet werden.</translation>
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
        <translation>Wie das Protokoll zu lesen ist</translation>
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
        <source>The role of each column: time, shots, ones, outcome, signal, error, phase or skip.</source>
        <translation>Die Rolle jeder Spalte: time, shots, ones, outcome, signal, error, phase oder skip.</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>Schüsse</translation>
    </message>
    <message>
        <source>The shots of each row, if no column has them.</source>
        <translation>Die Schüsse je Zeile, falls keine Spalte sie enthält.</translation>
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
        <source>Risk</source>
        <translation>Risiko</translation>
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
        <source>The mean squared distance from the truth. It equals the risk if the posterior is right.</source>
        <translation>Der mittlere quadratische Abstand vom wahren Wert. Er gleicht dem Risiko, wenn der Posterior stimmt.</translation>
    </message>
    <message>
        <source>× limit</source>
        <translation>× Schranke</translation>
    </message>
    <message>
        <source>The risk over the tightest lower limit.</source>
        <translation>Das Risiko geteilt durch die schärfste untere Schranke.</translation>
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
        <source>Significant if the paired difference is above three standard errors.</source>
        <translation>Signifikant, wenn die gepaarte Differenz über drei Standardfehlern liegt.</translation>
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
        <source>The mean posterior variance at the end, with its standard error. With unknown T2, the weighted sum of both variances.</source>
        <translation>Die mittlere Varianz des Posteriors am Ende, mit Standardfehler. Bei unbekanntem T2 die gewichtete Summe beider Varianzen.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::SettingsForm</name>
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
</context>
<context>
    <name>larmor::ui::StartPage</name>
    <message>
        <source>One run: what is known about the frequency</source>
        <translation>Ein Lauf: was über die Frequenz bekannt ist</translation>
    </message>
    <message>
        <source>Many runs: the mean squared error, lower is better</source>
        <translation>Viele Läufe: der mittlere quadratische Fehler, kleiner ist besser</translation>
    </message>
    <message>
        <source>Let a network choose each next Ramsey measurement</source>
        <translation>Lassen Sie ein Netz jede nächste Ramsey-Messung wählen</translation>
    </message>
    <message>
        <source>Describe your sensor</source>
        <translation>Sensor beschreiben</translation>
    </message>
    <message>
        <source>Frequency range, T2, readout and the time you can spend.</source>
        <translation>Frequenzbereich, T2, Auslesen und die verfügbare Zeit.</translation>
    </message>
    <message>
        <source>Train a policy</source>
        <translation>Strategie trainieren</translation>
    </message>
    <message>
        <source>The rule that picks each waiting time. It takes about a minute.</source>
        <translation>Die Regel, die jede Wartezeit wählt. Das dauert etwa eine Minute.</translation>
    </message>
    <message>
        <source>Compare it</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Against the usual heuristics and the theoretical limit.</source>
        <translation>Mit den üblichen Heuristiken und der theoretischen Schranke.</translation>
    </message>
    <message>
        <source>Export it</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>From the library, as a C header, ONNX or TorchScript.</source>
        <translation>Aus der Bibliothek, als C-Header, ONNX oder TorchScript.</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet …</translation>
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
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Free the processor; the queue waits too</source>
        <translation>Den Prozessor freigeben; auch die Warteschlange wartet</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Go on with a paused or stopped training</source>
        <translation>Ein pausiertes oder angehaltenes Training fortsetzen</translation>
    </message>
    <message>
        <source>Stop and keep</source>
        <translation>Anhalten, behalten</translation>
    </message>
    <message>
        <source>End the training and put its best policy into the library</source>
        <translation>Das Training beenden und seine beste Strategie in die Bibliothek legen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>End the training and keep nothing</source>
        <translation>Das Training beenden und nichts behalten</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Validation risk</source>
        <translation>Validierungsrisiko</translation>
    </message>
    <message>
        <source>The final risk on episodes that training does not learn from.</source>
        <translation>Das Endrisiko auf Episoden, aus denen das Training nicht lernt.</translation>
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
        <source>pausing</source>
        <translation>pausiert gleich</translation>
    </message>
    <message>
        <source>stopping</source>
        <translation>hält an</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>pausiert</translation>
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
        <source>discarded</source>
        <translation>verworfen</translation>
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
        <source>The risks to beat. Press Train.</source>
        <translation>Die zu schlagenden Risiken. Drücken Sie Trainieren.</translation>
    </message>
    <message>
        <source>Training time (s)</source>
        <translation>Trainingszeit (s)</translation>
    </message>
    <message>
        <source>Discard this training? Stop and keep would save its best policy.</source>
        <translation>Dieses Training verwerfen? „Anhalten, behalten“ würde seine beste Strategie sichern.</translation>
    </message>
</context>
<context>
    <name>larmor::ui::TrainingForm</name>
    <message>
        <source>TRPO (best)</source>
        <translation>TRPO (am besten)</translation>
    </message>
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
        <source>TRPO follows the gradient of the risk. The cross-entropy method tries random networks and keeps the best.</source>
        <translation>TRPO folgt dem Gradienten des Risikos. Die Kreuzentropie-Methode erprobt zufällige Netze und behält die besten.</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>A fast policy decides in a microsecond and can run on a controller. A guided one steers a look-ahead, and runs in Larmor.</source>
        <translation>Eine schnelle Strategie entscheidet in einer Mikrosekunde und kann auf einer Steuerung laufen. Eine gelenkte führt eine Vorausschau und läuft in Larmor.</translation>
    </message>
    <message>
        <source>Time budget</source>
        <translation>Zeitbudget</translation>
    </message>
    <message>
        <source>A minute is enough for most sensors; more gains a few percent.</source>
        <translation>Eine Minute genügt für die meisten Sensoren; mehr bringt wenige Prozent.</translation>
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
        <source>A heuristic that the network copies before TRPO starts.</source>
        <translation>Eine Heuristik, die das Netz kopiert, bevor TRPO beginnt.</translation>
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
</context>
<context>
    <name>larmor::ui::TrainingQueue</name>
    <message>
        <source>Iteration %1</source>
        <translation>Iteration %1</translation>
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
        <translation>Zu öffnende Arbeitsbereiche, Umgebungen, Strategien oder Protokolle</translation>
    </message>
    <message>
        <source>There is no display. larmor-cli works without one.</source>
        <translation>Es gibt keine Anzeige. larmor-cli kommt ohne aus.</translation>
    </message>
</context>
</TS>

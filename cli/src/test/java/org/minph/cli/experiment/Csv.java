package org.minph.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minph.cli.Cli;

/** Runs an experiment without warming up, and reads its rows. */
public final class Csv {
    private Csv() {}

    public static List<Map<String, String>> run(String stdin, String command) {
        Cli run = Cli.run(stdin, (command + " --warm-up 0 --format csv").split(" "));
        assertEquals(0, run.code(), run.err());
        List<String[]> lines =
                run.out().lines().map(line -> line.split(",", -1)).toList();
        List<Map<String, String>> rows = new ArrayList<>();
        for (String[] cells : lines.subList(1, lines.size())) {
            Map<String, String> row = new HashMap<>();
            for (int j = 0; j < cells.length; j++) {
                row.put(lines.get(0)[j], cells[j]);
            }
            rows.add(row);
        }
        return rows;
    }
}

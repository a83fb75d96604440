package org.haulberg.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.haulberg.figures.Units;
import org.haulberg.game.solver.Iteration;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartFilesTest {
    @TempDir
    Path folder;

    private final JFreeChart chart = ResultCharts.convergence(
            List.of(new Iteration(Double.NaN, 12e6, 0), new Iteration(9e6, 11e6, 0), new Iteration(10e6, 10e6, 0)),
            new Units("<b>&\u0001", "t", "week"));

    @Test
    void writesWellFormedSvgInWhichTextStaysText() throws Exception {
        Path file = folder.resolve("chart.svg");
        ChartFiles.write(chart, file, 600, 400);
        var svg =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
        assertEquals(0, svg.getElementsByTagName("b").getLength());
        assertTrue(svg.getDocumentElement().getTextContent().contains("NPV (<b>&"));
        assertTrue(svg.getDocumentElement().getTextContent().contains("Upper bound: 11,000,000"));
        assertFalse(Files.readString(file).contains(" id="), "ids would clash between the charts of a page");
    }

    @Test
    void writesPngAtTwiceTheSizeInTheChartsStyle() throws IOException {
        Path file = folder.resolve("chart.PNG");
        ChartStyle.DARK.apply(chart);
        ChartFiles.write(chart, file, 600, 400);
        var image = ImageIO.read(file.toFile());
        assertEquals(1200, image.getWidth());
        assertEquals(0x2B2B2B, image.getRGB(1, 1) & 0xFFFFFF);
    }

    @Test
    void refusesOtherEndings() {
        assertThrows(IOException.class, () -> ChartFiles.write(chart, folder.resolve("chart.gif"), 600, 400));
    }
}

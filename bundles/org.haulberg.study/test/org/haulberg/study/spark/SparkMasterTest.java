package org.haulberg.study.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Only the text of a master is looked at; nothing is contacted. */
class SparkMasterTest {
    @Test
    void sparksFormsAreTaken() {
        for (String url : List.of("spark://a:7077,b:7077", "yarn", "k8s://https://a:443", "local", "local[*]")) {
            assertEquals(url, new SparkMaster(url).url());
        }
        assertEquals("spark://a:7077", new SparkMaster(" spark://a:7077/ ").url());
    }

    @Test
    void otherTextIsRefusedWithTheForms() {
        for (String url : List.of("", "a:7077", "spark://a", "http://a:8080", "--conf", "local[two]")) {
            String message = assertThrows(IllegalArgumentException.class, () -> new SparkMaster(url))
                    .getMessage();
            assertTrue(message.contains("spark://HOST:PORT"), message);
        }
    }

    @Test
    void theDriverStaysOnLoopbackOnlyForAMasterThere() {
        assertTrue(new SparkMaster("local[2]").isOnThisMachine());
        assertTrue(new SparkMaster("spark://127.0.0.1:7077").isOnThisMachine());
        assertFalse(new SparkMaster("spark://localhost.example:7077").isOnThisMachine());
        assertFalse(new SparkMaster("yarn").isOnThisMachine());
    }
}

package org.queuebook.release;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Holds a file open, which on Windows blocks a rename onto it, until a while after a second file has appeared. */
final class VirusScanner {
    private VirusScanner() {}

    /** Takes the file to hold, the file to wait for, and the milliseconds to go on holding. */
    public static void main(String[] args) throws IOException, InterruptedException {
        try (InputStream held = new FileInputStream(args[0])) {
            System.out.println("holding " + held.available() + " bytes");
            while (!new File(args[1]).exists()) {
                Thread.sleep(10);
            }
            Thread.sleep(Long.parseLong(args[2]));
        }
    }
}

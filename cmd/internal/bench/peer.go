//go:build unix

package main

import (
	"bufio"
	_ "embed"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"

	"github.com/klauspost/compress/flate"
	"github.com/klauspost/compress/zip"
)

//go:embed peer.py
var openpyxlPeer []byte

// barePass reads a CSV file and converts its numbers, and does nothing else. It
// is the fastest such pass: it reuses its record and tries no text as a number.
func barePass(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	records := csv.NewReader(bufio.NewReaderSize(file, 64<<10))
	records.ReuseRecord = true
	sum := 0.0
	for {
		record, err := records.Read()
		if errors.Is(err, io.EOF) {
			_, err = fmt.Println(sum)
			return err
		}
		if err != nil {
			return err
		}
		for _, text := range record {
			if text != "" && text[0] <= '9' {
				value, _ := strconv.ParseFloat(text, 64)
				sum += value
			}
		}
	}
}

// repack inflates each part of a workbook and deflates it again as axischeck does, on one core.
func repack(path string) error {
	in, err := zip.OpenReader(path)
	if err != nil {
		return err
	}
	defer in.Close()
	deflater, _ := flate.NewWriter(io.Discard, flate.BestSpeed) // fails only on an unknown level
	for _, file := range in.File {
		part, err := file.Open()
		if err != nil {
			return err
		}
		if _, err := io.Copy(deflater, part); err != nil {
			return err
		}
	}
	return deflater.Close()
}

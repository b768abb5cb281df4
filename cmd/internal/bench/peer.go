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

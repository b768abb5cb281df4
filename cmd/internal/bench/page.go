//go:build unix

package main

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/axischeck/axischeck/readers"
)

// pageChange returns the median seconds from an answer on the page until the new results have arrived.
func pageChange(axischeck, list string) (seconds float64, err error) {
	server := exec.Command(axischeck, "serve", "--no-browser", "--config", list+".toml")
	output, err := server.StdoutPipe()
	err = cmp.Or(err, server.Start())
	if err != nil {
		return 0, err
	}
	defer func() { err = cmp.Or(err, server.Process.Signal(os.Interrupt), server.Wait()) }()
	address, err := bufio.NewReader(output).ReadString('\n')
	address = strings.TrimSpace(address)
	if err == nil {
		err = upload(address, list)
	}
	var times []float64
	for round := 0; round < speedRounds && err == nil; round++ {
		answer := readers.Answer{Kind: readers.ForMachine, Subject: "altitude"}
		form := url.Values{"key": {answer.Key()}, "text": {strconv.Itoa(100 * round)}, "unit": {"m"}}
		start := time.Now()
		err = showsResults(http.PostForm(address+"answer?list=1", form))
		times = append(times, time.Since(start).Seconds())
	}
	if err != nil {
		return 0, err
	}
	slices.Sort(times)
	return times[speedRounds/2], nil
}

func upload(address, list string) error {
	content, err := os.ReadFile(list)
	if err != nil {
		return err
	}
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	part, _ := form.CreateFormFile("file", "list.xlsx") // these write to memory
	_, _ = part.Write(content)
	_ = form.Close()
	return showsResults(http.Post(address+"add", form.FormDataContentType(), &body))
}

func showsResults(response *http.Response, err error) error {
	if err != nil {
		return err
	}
	defer response.Body.Close()
	page, err := io.ReadAll(response.Body)
	if err == nil && !bytes.Contains(page, []byte(`<table id="axes">`)) {
		return fmt.Errorf("the page shows no results: %.500s", page)
	}
	return err
}

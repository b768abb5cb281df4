// Command pack turns each folder under a folder into an archive, zip for Windows
// and tar.gz for the rest, and lists their checksums in SHA256SUMS. With it a
// release needs no tool but Go.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"strings"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: pack FOLDER")
	}
	if err := packAll(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func packAll(root string) error {
	folders, err := os.ReadDir(root)
	if err != nil {
		return err
	}
	var sums []byte
	for _, folder := range folders {
		name, pack := folder.Name()+".tar.gz", packTar
		if strings.Contains(folder.Name(), "windows") {
			name, pack = folder.Name()+".zip", packZip
		}
		var archive bytes.Buffer
		if err := pack(&archive, onlyFolder{os.DirFS(root), folder}); err != nil {
			return err
		}
		if err := errors.Join(os.WriteFile(filepath.Join(root, name), archive.Bytes(), 0o666),
			os.RemoveAll(filepath.Join(root, folder.Name()))); err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive.Bytes()), name)
	}
	return os.WriteFile(filepath.Join(root, "SHA256SUMS"), sums, 0o666)
}

// onlyFolder shows a single folder at its root, so that an archive unpacks into it.
type onlyFolder struct {
	fs.FS
	folder fs.DirEntry
}

func (o onlyFolder) ReadDir(name string) ([]fs.DirEntry, error) {
	if name == "." {
		return []fs.DirEntry{o.folder}, nil
	}
	return fs.ReadDir(o.FS, name)
}

func packZip(w io.Writer, files fs.FS) error {
	archive := zip.NewWriter(w)
	return errors.Join(archive.AddFS(files), archive.Close())
}

func packTar(w io.Writer, files fs.FS) error {
	compressor := gzip.NewWriter(w)
	archive := tar.NewWriter(compressor)
	return errors.Join(archive.AddFS(files), archive.Close(), compressor.Close())
}

// Package textfile reads small text files however an editor or shell saved them.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

// maxSize stops a wrong argument, such as a disk image, from filling memory.
const maxSize = 16 << 20

// Read returns the file's text as Decode does. The file may be a pipe.
func Read(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	text, err := ReadFrom(file, path)
	return text, errors.Join(err, file.Close())
}

// ReadFrom is Read for a stream, which errors call by name.
func ReadFrom(stream io.Reader, name string) (string, error) {
	data, err := io.ReadAll(io.LimitReader(stream, maxSize+1))
	if err != nil {
		return "", err
	}
	if len(data) > maxSize {
		return "", fault.Usagef("%s is larger than %d MiB: is it the right file?", name, maxSize>>20)
	}
	text, err := Decode(data)
	if err != nil {
		return "", fault.Usagef("%s: %w", name, err)
	}
	return text, nil
}

// Decode returns UTF-8 text with "\n" line ends and no byte-order mark. It takes UTF-8 and
// UTF-16, and refuses legacy code pages, which can't be told apart. Errors never quote the
// text, since it may be a secret.
func Decode(data []byte) (string, error) {
	if bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")) || bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")) {
		return "", errors.New("the text is UTF-32; save it as UTF-8")
	}
	text, err := toUTF8(data)
	if err != nil {
		return "", err
	}
	text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	text = strings.TrimRight(text, "\x1a") // DOS tools end a file with Ctrl-Z.
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if err := checkLine(line); err != nil {
			return "", fmt.Errorf("line %d %w", i+1, err)
		}
		lines[i] = strings.TrimLeft(line, byteOrderMark) // Joining files leaves marks on later lines.
	}
	return strings.Join(lines, "\n"), nil
}

// Line is a line that holds something, without the space around it.
type Line struct {
	Number int // from 1
	Text   string
}

// ReadLines returns the file's lines as Lines does.
func ReadLines(path string) ([]Line, error) {
	text, err := Read(path)
	return Lines(text), err
}

// Lines splits decoded text, and drops blank lines and those that start with '#'.
func Lines(text string) []Line {
	var lines []Line
	for i, line := range strings.Split(text, "\n") {
		if line = Trim(line); line != "" && line[0] != '#' {
			lines = append(lines, Line{Number: i + 1, Text: line})
		}
	}
	return lines
}

// ReadPassphrase returns the file's one line. It keeps the spaces around it, because they count
// in a geth keystore's passphrase; package keyfile decides about them.
func ReadPassphrase(path string) (string, error) {
	text, err := Read(path)
	if err != nil {
		return "", err
	}
	passphrase := ""
	for i, line := range strings.Split(text, "\n") {
		if Trim(line) == "" {
			continue
		}
		if passphrase != "" {
			return "", fault.Usagef("%s has more text on line %d; a passphrase file holds one line", path, i+1)
		}
		passphrase = line
	}
	if passphrase == "" {
		return "", fault.Usagef("%s is empty; write the passphrase on its first line", path)
	}
	return passphrase, nil
}

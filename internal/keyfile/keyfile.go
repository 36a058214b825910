// Package keyfile keeps secrets in files.
package keyfile

import (
	"crypto/rand"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/secret"
	"github.com/holdfast-audit/holdfast/internal/textfile"
)

// Kind says what a secret is for, so that one is never taken for the other.
type Kind string

// The kinds of secret.
const (
	Master  Kind = "master"  // an owner's one secret
	Account Kind = "account" // a secp256k1 private key
	Writer  Kind = "writer"  // a writer's keys, which alone are longer than 32 bytes
)

func (k Kind) fits(size int) bool { return size == 32 || k == Writer && size > 32 }

// maxWriterKey keeps a writer's key file within what package textfile reads.
const maxWriterKey = 7 << 20

// ErrWriterKey is what a writer's key file gives in place of a master key.
var ErrWriterKey = errors.New("this is a writer's key, and the master key is needed")

// Why an encrypted key did not open.
var (
	ErrNoPassphrase    = fmt.Errorf("the key is encrypted; %w", fault.GivePassphrase)
	ErrWrongPassphrase = fmt.Errorf("wrong passphrase, or the file is damaged; %w", fault.CheckPassphrase)
)

// Load reads a key file. A master secret may also be in the form that Export gives; an account
// key may also be a geth keystore file or 64 hex digits. A missing file gives fs.ErrNotExist.
func Load(path string, kind Kind, passphrase string) ([32]byte, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return [32]byte{}, fmt.Errorf("read the %s key: %w", kind, err)
	}
	secret, err := parse(textfile.Trim(text), kind, passphrase)
	if err != nil {
		return [32]byte{}, fault.Usagef("%s: %w", path, err)
	}
	return secret, nil
}

// LoadEither reads a master secret as Load does, or else a writer's key. The file may be a pipe.
func LoadEither(path, passphrase string) (master [32]byte, writer *secret.Writer, _ error) {
	text, err := textfile.Read(path)
	if err != nil {
		return master, nil, fmt.Errorf("read the key: %w", err)
	}
	if master, err = parse(textfile.Trim(text), Master, passphrase); errors.Is(err, ErrWriterKey) {
		var encoded []byte
		if encoded, err = parseJSON([]byte(textfile.Trim(text)), Writer, passphrase); err == nil {
			writer = new(secret.Writer)
			err = writer.UnmarshalBinary(encoded)
		}
	}
	if err != nil {
		return [32]byte{}, nil, fault.Usagef("%s: %w", path, err)
	}
	return master, writer, nil
}

func parse(text string, kind Kind, passphrase string) ([32]byte, error) {
	switch {
	case text == "":
		return [32]byte{}, errors.New("the file is empty")
	case text[0] == '{':
		raw, err := parseJSON([]byte(text), kind, passphrase)
		if err != nil {
			return [32]byte{}, err
		}
		return [32]byte(raw), nil
	case kind == Master:
		return parseExport(text)
	}
	raw, err := hex.DecodeString(strings.TrimPrefix(strings.ToLower(text), "0x"))
	if err != nil || len(raw) != 32 {
		return [32]byte{}, errors.New("not an account key: expected a Holdfast account.key, a geth keystore file or 64 hex digits")
	}
	return [32]byte(raw), nil
}

// LoadOrCreate loads the key at path, first making a random one if there is none. Processes that
// race all get the same key.
func LoadOrCreate(path string, kind Kind, passphrase string) (secret [32]byte, created bool, err error) {
	secret, err = Load(path, kind, passphrase)
	if !errors.Is(err, fs.ErrNotExist) {
		return secret, false, err
	}
	_, _ = rand.Read(secret[:]) // It never fails.
	switch err = Create(path, kind, secret, passphrase); {
	case err == nil:
		return secret, true, nil
	case errors.Is(err, fs.ErrExist):
		secret, err = Load(path, kind, passphrase)
		return secret, false, err
	}
	return [32]byte{}, false, err
}

// Create durably writes a key file with mode 0600, encrypted unless passphrase is empty. It never
// replaces a file: if path exists the error is fs.ErrExist.
func Create(path string, kind Kind, secret [32]byte, passphrase string) error {
	return write(durable.CreateFile, path, kind, secret[:], passphrase)
}

// CreateWriter is Create for a writer's key.
func CreateWriter(path string, key *secret.Writer, passphrase string) error {
	return writeWriter(durable.CreateFile, path, key, passphrase)
}

// ReplaceWriter is CreateWriter over any file that is there.
func ReplaceWriter(path string, key *secret.Writer, passphrase string) error {
	return writeWriter(durable.WriteFile, path, key, passphrase)
}

func writeWriter(save func(string, []byte) error, path string, key *secret.Writer, passphrase string) error {
	encoded, _ := key.MarshalBinary() // It never fails.
	if len(encoded) > maxWriterKey {
		return fmt.Errorf("the vault has too many packs from contract 1 for a writer's key, which needs a key for each: it would be over %d MiB", maxWriterKey>>20)
	}
	return write(save, path, Writer, encoded, passphrase)
}

func write(save func(string, []byte) error, path string, kind Kind, secret []byte, passphrase string) error {
	data, err := encode(kind, secret, passphrase)
	if err == nil {
		err = save(path, data)
	}
	if err != nil {
		return fmt.Errorf("create the key file %s: %w", path, err)
	}
	return nil
}

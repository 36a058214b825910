package keyfile

import (
	"bytes"
	"crypto/cipher"
	"crypto/rand"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"golang.org/x/crypto/argon2"
	"golang.org/x/crypto/chacha20poly1305"
	"golang.org/x/text/unicode/norm"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
)

// The format fixes the cost of Argon2id (RFC 9106's second choice), so a file can't ask for more.
const (
	formatVersion = 1
	argonPasses   = 3
	argonKiB      = 64 << 10
	argonLanes    = 4
	saltSize      = 16
)

var errDamaged = errors.New("the key file is damaged; restore it from a copy")

// document is a key file. It has either Secret and Check, or Salt and Sealed, all in hex.
type document struct {
	Format int    `json:"holdfast_key"`
	Kind   Kind   `json:"kind"`
	Secret string `json:"secret,omitempty"`
	Check  string `json:"check,omitempty"`
	Salt   string `json:"salt,omitempty"`
	Sealed string `json:"sealed,omitempty"`
}

func encode(kind Kind, secret []byte, passphrase string) ([]byte, error) {
	doc := document{Format: formatVersion, Kind: kind}
	if passphrase == "" {
		doc.Secret, doc.Check = hex.EncodeToString(secret), hex.EncodeToString(checksum(kind, secret))
	} else {
		salt := make([]byte, saltSize)
		_, _ = rand.Read(salt) // It never fails.
		aead, err := newCipher(passphrase, salt)
		if err != nil {
			return nil, err
		}
		doc.Salt = hex.EncodeToString(salt)
		doc.Sealed = hex.EncodeToString(aead.Seal(nil, zeroNonce[:], secret, []byte(kind)))
	}
	data, err := json.Marshal(doc)
	return append(data, '\n'), err
}

// zeroNonce is safe because each salt, and so each key, seals one message.
var zeroNonce [chacha20poly1305.NonceSize]byte

// newCipher ignores the space around a passphrase, and how the keyboard composed its accents.
func newCipher(passphrase string, salt []byte) (cipher.AEAD, error) {
	passphrase = norm.NFC.String(textfile.Trim(passphrase))
	if passphrase == "" {
		return nil, errors.New("the passphrase holds only spaces")
	}
	return chacha20poly1305.New(argon2.IDKey([]byte(passphrase), salt, argonPasses, argonKiB, argonLanes, chacha20poly1305.KeySize))
}

func parseJSON(data []byte, kind Kind, passphrase string) ([]byte, error) {
	var doc struct {
		document
		Keystore json.RawMessage `json:"crypto"`
		Exported string          `json:"key"` // what `key export --json` prints
	}
	// The decoder's own message could quote a part of the secret.
	if json.Unmarshal(data, &doc) != nil {
		return nil, errDamaged
	}
	switch {
	case doc.Keystore != nil && kind == Account:
		return sliced(parseKeystore(data, passphrase))
	case doc.Keystore != nil:
		return nil, fmt.Errorf("this is a geth keystore file; the master key is what %w prints", fault.ExportKey)
	case doc.Exported != "" && kind == Master:
		return sliced(parseExport(doc.Exported))
	case doc.Format == 0:
		return nil, errors.New("not a key file")
	case doc.Format != formatVersion:
		return nil, fmt.Errorf("the key file has format %d and this holdfast reads format %d; upgrade holdfast", doc.Format, formatVersion)
	case doc.Kind == Writer && kind == Master:
		return nil, ErrWriterKey
	case doc.Kind != kind:
		return nil, fmt.Errorf("the file holds a key of kind %.16q, and the %s key is needed", doc.Kind, kind)
	case doc.Sealed != "":
		return doc.open(passphrase)
	}
	secret := fromHex(doc.Secret)
	if !kind.fits(len(secret)) || !bytes.Equal(fromHex(doc.Check), checksum(kind, secret)) {
		return nil, errDamaged
	}
	return secret, nil
}

func (d document) open(passphrase string) ([]byte, error) {
	salt, sealed := fromHex(d.Salt), fromHex(d.Sealed)
	if len(salt) != saltSize || !d.Kind.fits(len(sealed)-chacha20poly1305.Overhead) {
		return nil, errDamaged
	}
	if passphrase == "" {
		return nil, ErrNoPassphrase
	}
	aead, err := newCipher(passphrase, salt)
	if err != nil {
		return nil, err
	}
	secret, err := aead.Open(nil, zeroNonce[:], sealed, []byte(d.Kind))
	if err != nil {
		return nil, ErrWrongPassphrase
	}
	return secret, nil
}

func sliced(secret [32]byte, err error) ([]byte, error) { return secret[:], err }

// fromHex returns nil for anything but hex.
func fromHex(text string) []byte {
	data, err := hex.DecodeString(strings.TrimSpace(text))
	if err != nil {
		return nil
	}
	return data
}

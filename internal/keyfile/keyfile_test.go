package keyfile

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

var testSecret = sha256.Sum256([]byte("a secret for tests"))

// testSecret as format 1 wrote it. These must open for ever.
const (
	frozenExport    = "holdfast1-h7eqqhyh-r5pt6hrb-1vbbmgsx-0rp54jb5-3qk22m13-6qakcxh5-2as33tte"
	frozenPlain     = `{"holdfast_key":1,"kind":"master","secret":"89dd7bc7d1c16da3470b0ed6ba433d062c5249651de621502335d536762512b2","check":"31eb4e"}`
	frozenEncrypted = `{"holdfast_key":1,"kind":"master","salt":"74948cc87b0a983b0560af3b0daddba8","sealed":"b9b55a692a872c85a7d973aa91ad5657ffe46ae7213cef3e69feea15bf9edfa9d7667fb7c8f3b07de296f5e2c355a8ed"}`
)

func load(t *testing.T, content string, kind Kind, passphrase string) ([32]byte, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "key")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return Load(path, kind, passphrase)
}

func gethKeystore(t testing.TB, passphrase string) string {
	t.Helper()
	key, err := crypto.ToECDSA(testSecret[:])
	if err != nil {
		t.Fatal(err)
	}
	data, err := keystore.EncryptKey(&keystore.Key{Address: crypto.PubkeyToAddress(key.PublicKey), PrivateKey: key}, passphrase, 2, 1)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestCreateIsPrivateAndNeverReplaces(t *testing.T) {
	for _, passphrase := range []string{"", "pw"} {
		path := filepath.Join(t.TempDir(), "new", "master.key")
		if err := Create(path, Master, testSecret, passphrase); err != nil {
			t.Fatal(err)
		}
		if err := Create(path, Master, [32]byte{1}, ""); !errors.Is(err, fs.ErrExist) {
			t.Errorf("a second Create gave %v", err)
		}
		if secret, err := Load(path, Master, passphrase); err != nil || secret != testSecret {
			t.Errorf("got %x, %v", secret, err)
		}
		if info, err := os.Stat(path); err != nil || info.Mode() != 0o600 && runtime.GOOS != "windows" {
			t.Errorf("got %v, %v", info, err)
		}
		data, _ := os.ReadFile(path)
		if inClear := strings.Contains(string(data), hex.EncodeToString(testSecret[:])); inClear != (passphrase == "") {
			t.Errorf("with passphrase %q the file is %s", passphrase, data)
		}
		if entries, _ := os.ReadDir(filepath.Dir(path)); len(entries) != 1 {
			t.Errorf("left behind: %v", entries)
		}
	}
}

func TestRacersShareOneKey(t *testing.T) {
	path := filepath.Join(t.TempDir(), "home", "account.key")
	var secrets [16][32]byte
	var created [len(secrets)]bool
	var racers sync.WaitGroup
	for i := range secrets {
		racers.Go(func() {
			var err error
			if secrets[i], created[i], err = LoadOrCreate(path, Account, ""); err != nil {
				t.Error(err)
			}
		})
	}
	racers.Wait()
	winners := 0
	for i, secret := range secrets {
		if secret != secrets[0] || secret == [32]byte{} {
			t.Errorf("racer %d got %x, and the first %x", i, secret, secrets[0])
		}
		if created[i] {
			winners++
		}
	}
	if winners != 1 {
		t.Errorf("%d racers made the key", winners)
	}
}

func TestAcceptedForms(t *testing.T) {
	if Export(testSecret) != frozenExport {
		t.Errorf("the export form changed to %s", Export(testSecret))
	}
	for _, c := range []struct {
		kind                Kind
		content, passphrase string
	}{
		{Master, frozenPlain, ""},
		{Master, frozenPlain, "not needed"},
		{Master, frozenEncrypted, "café"},
		{Master, frozenEncrypted, " cafe\u0301 "},
		{Master, frozenExport, ""},
		{Master, `{"key":"` + frozenExport + `"}`, ""},
		{Master, "\ufeff# my key\r\n “" + strings.ToUpper(frozenExport) + "” \r\n", ""},
		{Master, strings.NewReplacer("-", "\n", "0", "O", "1", "l").Replace(frozenExport), ""},
		{Account, "0X" + strings.ToUpper(hex.EncodeToString(testSecret[:])) + "\n", ""},
		{Account, gethKeystore(t, "pw"), "pw "},
		{Account, gethKeystore(t, "pw "), "pw "},
		{Account, gethKeystore(t, ""), ""},
	} {
		if secret, err := load(t, c.content, c.kind, c.passphrase); err != nil || secret != testSecret {
			t.Errorf("%q: got %x, %v", c.content, secret, err)
		}
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	geth := gethKeystore(t, "pw")
	iv := geth[strings.Index(geth, `"iv":"`)+6:][:32]
	secretHex := hex.EncodeToString(testSecret[:4])
	for _, c := range []struct {
		kind                       Kind
		content, passphrase, cause string
	}{
		{Master, "", "", "empty"},
		{Master, "{}", "", "not a key file"},
		{Master, frozenEncrypted, "", string(fault.GivePassphrase)},
		{Master, frozenEncrypted, "cafe", "wrong passphrase"},
		{Account, strings.Replace(frozenEncrypted, "master", "account", 1), "café", "damaged"},
		{Account, frozenPlain, "", `kind "master"`},
		{Master, frozenPlain[:len(frozenPlain)/2], "", "damaged"},
		{Master, strings.Replace(frozenPlain, secretHex, "00000000", 1), "", "damaged"},
		{Master, strings.Replace(frozenPlain, ":1,", ":2,", 1), "", "format 2"},
		{Master, strings.Replace(frozenExport, "1", "2", 1), "", "newer holdfast"},
		{Master, frozenExport[:len(frozenExport)-1], "", "55 letters"},
		{Master, hex.EncodeToString(testSecret[:]), "", "not a master key"},
		{Account, frozenExport, "", "not an account key"},
		{Master, geth, "pw", "geth keystore"},
		{Account, geth, "", string(fault.GivePassphrase)},
		{Account, geth, "other", "wrong passphrase"},
		{Account, strings.Replace(geth, iv, strings.Repeat("0", 32), 1), "pw", "not that of its address"},
		{Account, strings.Replace(geth, iv, "00", 1), "pw", "damaged"},
		{Account, strings.Replace(geth, `"salt"`, `"pepper"`, 1), "pw", "damaged"},
		{Account, strings.Replace(geth, `"n":2`, `"n":1073741824`, 1), "pw", "too costly"},
		{Account, strings.Replace(geth, `"version":3`, `"version":4`, 1), "pw", "version 4"},
	} {
		_, err := load(t, c.content, c.kind, c.passphrase)
		if !errors.Is(err, fault.ErrUsage) || !strings.Contains(err.Error(), c.cause) || strings.Contains(err.Error(), secretHex) {
			t.Errorf("%q: got %v, want %q", c.content, err, c.cause)
		}
	}
}

func TestEveryMistypedLetterIsCaught(t *testing.T) {
	for i := len(exportPrefix); i < len(frozenExport); i++ {
		for _, letter := range "0123456789abcdefghjkmnpqrstuvwxyz" {
			typed := frozenExport[:i] + string(letter) + frozenExport[i+1:]
			if _, err := parseExport(typed); err == nil && typed != frozenExport {
				t.Errorf("accepted %s", typed)
			}
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{frozenExport, frozenPlain, frozenEncrypted, gethKeystore(f, "")} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		_, _ = parse(text, Account, "") // Bare hex has no checksum, so it only must not panic.
		_, _ = parseJSON([]byte(text), Writer, "")
		if secret, err := parse(text, Master, ""); err == nil && secret != testSecret {
			t.Fatalf("%q passed for another key", text)
		}
	})
}

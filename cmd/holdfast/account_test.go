package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"
)

func newAccountProbe(t *testing.T) *probe {
	p := newProbe(t)
	p.body = func(a *app) error {
		key, err := a.settings.home.Keys.Account()
		if err == nil {
			a.out.say("%s", crypto.PubkeyToAddress(key.PublicKey))
		}
		return err
	}
	return p
}

func TestAccountKeyIsMadeOnceUnderThePassphrase(t *testing.T) {
	p := newAccountProbe(t)
	right := p.write("right", "\ufeffcorrect horse \r\n")
	p.write("wrong", "other")
	p.write("config.toml", "passphrase-file = 'wrong'")
	p.env["HOLDFAST_PASSPHRASE"] = "correct horse"
	made, _ := p.expect("probe", exitOK, "made a new account key")
	p.env["HOLDFAST_PASSPHRASE"] = "other"
	if loaded, logged := p.expect("probe --passphrase-file "+right, exitOK, ""); loaded != made || logged != "" {
		t.Errorf("made %s, then loaded %s and logged %q", made, loaded, logged)
	}
	delete(p.env, "HOLDFAST_PASSPHRASE")
	p.expect("probe", exitUsage, "wrong passphrase")
	p.write("config.toml", "")
	p.expect("probe", exitUsage, "set HOLDFAST_PASSPHRASE")
	p.expect("probe --passphrase-file "+right+".missing", exitUsage, "read the passphrase")
}

func TestAccountKeyFromAFile(t *testing.T) {
	p := newAccountProbe(t)
	got, _ := p.expect("probe --account-key "+p.write("one", strings.Repeat("0", 63)+"1"), exitOK, "")
	if got != "0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf\n" {
		t.Errorf("private key 1 has the address %s", got)
	}
	p.expect("probe --account-key "+p.write("zero", strings.Repeat("0", 64)), exitUsage, "invalid private key")
	p.expect("probe --account-key "+filepath.Join(p.home, "missing"), exitFailure, "read the account key")
}

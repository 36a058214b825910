package main

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
)

// healthFields are how a vault stands, in every record that says so.
type healthFields struct {
	State       health.State  `json:"state"`
	Reasons     []string      `json:"reasons"`
	ReasonCodes []health.Code `json:"reason_codes"`
}

func describeHealth(report health.Report) healthFields {
	fields := healthFields{report.State, report.Texts(), report.Codes()}
	for i, reason := range report.Reasons {
		fields.Reasons[i] = strings.TrimSpace(reason.Text + " " + reason.Detail)
	}
	return fields
}

// printHealth prints the state for people, with each reason under it.
func (a *app) printHealth(report health.Report) {
	state, basis := string(report.State), report.Basis
	switch report.State {
	case health.Passed:
		state += fmt.Sprintf(": round %d, %s", basis.Round, localTime(basis.Time))
		if basis.VerifiedBy == "attested" {
			state += fmt.Sprintf(", on the word of %.10s", basis.Opener.Hex())
		}
	case health.Empty:
		state += ": nothing is stored yet"
	case health.Unaudited:
		state += ": no round on the whole vault has passed yet"
	default:
		state = strings.ToUpper(state)
	}
	a.say("State     %s", state)
	for _, reason := range describeHealth(report).Reasons {
		a.say("%s", wrap("       -  "+reason, lineWidth))
	}
}

// reader is the account whose attestations this home believes beside the owner's, or zero.
func (a *app) reader(v anchor.Vault) common.Address {
	if a.isOwnersHome() && slices.Contains(a.homeVaults(), v.ID) {
		return v.Owner
	}
	// Reading needs no key, so one that can't be opened only makes this home a stranger.
	path, _ := a.setting(accountKeyFlag)
	passphrase, _ := a.passphrase()
	if secret, err := keyfile.Load(cmp.Or(path, a.accountKeyPath()), keyfile.Account, passphrase); err == nil {
		if key, err := crypto.ToECDSA(secret[:]); err == nil {
			return crypto.PubkeyToAddress(key.PublicKey)
		}
	}
	return common.Address{}
}

func (a *app) isOwnersHome() bool {
	_, err := os.Stat(a.ownerKeyPath())
	return !os.IsNotExist(err)
}

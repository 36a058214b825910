package watch

import (
	"fmt"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/auditor"
)

func TestAGrantNamesNoOtherOwnersVault(t *testing.T) {
	s := NewSetup(t.TempDir(), auditor.Config{}, zerolog.Nop())
	named, unnamed, own, thiefs := common.Hash{1}, common.Hash{2}, common.Hash{3}, common.Hash{4}
	s.names.replicas[own] = true
	s.AddGrantedName(named, "Accounts")
	s.AddGrantedName(unnamed, "")
	for range 2 {
		for _, id := range []common.Hash{named, unnamed, own, thiefs, {}} {
			s.AddGrantedName(id, "Old test, ignore")
		}
	}
	if all, err := s.names.read(); err != nil || fmt.Sprint(all) != fmt.Sprint(map[common.Hash]string{thiefs: "Old test, ignore"}) {
		t.Errorf("the names are %v: %v", all, err)
	}
}

package operator

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/textfile"
	"github.com/holdfast-audit/holdfast/internal/units"
	"github.com/holdfast-audit/holdfast/provider"
)

// tenants has every listed owner's quota, the gas budgets of those who have their own, and the owners of each source.
type tenants struct {
	quotas, budgets map[common.Address]int64
	sources         map[string][]common.Address
}

func parseTenants(lines []textfile.Line) (tenants, error) {
	t := tenants{map[common.Address]int64{}, map[common.Address]int64{}, map[string][]common.Address{}}
	for _, line := range lines {
		if err := t.add(line.Text); err != nil {
			return tenants{}, fmt.Errorf("line %d: %w", line.Number, err)
		}
	}
	return t, nil
}

// gasColumn is the label before a gas budget. It is required, since a quota may hold a space, and 1,5G must not
// pass for two columns.
var gasColumn = regexp.MustCompile(`(?i)\bgas(?:[-_ ]budget)?(?:\s*:)?`)

// sourceColumn names one or more sources, with commas between them.
var sourceColumn = regexp.MustCompile(`(?i)(?:^|[\s\pZ,;])sources?[\s\pZ]*[=:][\s\pZ]*([\w.-]+(?:,[\w.-]+)*)`)

func isSeparator(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;=", r) }

// add reads one line: an address, a quota, and perhaps a gas budget and sources.
func (t tenants) add(line string) error {
	line, _, _ = strings.Cut(line, "#")
	end := strings.IndexFunc(line+" ", isSeparator)
	owner, err := anchor.ParseAddress(line[:end])
	if err != nil {
		return err
	}
	rest := line[end:]
	for match := sourceColumn.FindStringSubmatchIndex(rest); match != nil; match = sourceColumn.FindStringSubmatchIndex(rest) {
		names, after := rest[match[2]:match[3]], rest[match[3]:]
		// In source=a,gas=50M the last word is the next column's label.
		if last := strings.LastIndexByte(names, ','); last >= 0 && strings.ContainsAny(after[:min(1, len(after))], "=:") {
			names, after = names[:last], names[last:]+after
		}
		for name := range strings.SplitSeq(names, ",") {
			if err := CheckSourceName(name); err != nil {
				return err
			}
			t.sources[name] = append(t.sources[name], owner)
		}
		rest = rest[:match[0]] + " " + after
	}
	columns := gasColumn.Split(rest, 2)
	for i, column := range columns {
		columns[i] = strings.Join(strings.Fields(strings.TrimFunc(column, isSeparator)), " ")
	}
	quota, err := units.ParseSize(columns[0])
	if strings.EqualFold(columns[0], "unlimited") {
		quota = provider.Unlimited
	} else if err != nil {
		return fmt.Errorf("the quota after the address is %q: %w, or unlimited; a gas budget follows it as gas=50M, and sources as source=a,b", columns[0], err)
	}
	if _, listed := t.quotas[owner]; listed {
		return fmt.Errorf("%s is listed twice", owner)
	}
	t.quotas[owner] = quota
	if len(columns) == 2 {
		if t.budgets[owner], err = ParseGas(columns[1]); err != nil {
			return fmt.Errorf("the gas budget is %q: %w", columns[1], err)
		}
	}
	return nil
}

var (
	gasPattern = regexp.MustCompile(`^(?:(\d+)|(\d+(?:\.\d+)?) ?([kmg]))(?: ?(?:/ ?d|/ ?day|a day|per day))?$`)
	gasUnits   = map[string]int64{"": 1, "k": 1e3, "m": 1e6, "g": 1e9}
	errGas     = errors.New("expected the gas for a day, such as 500000, 50M, 1.5G or unlimited")
)

// ParseGas reads an amount of gas, whose k, M and G are powers of 1000.
func ParseGas(text string) (int64, error) {
	text = strings.ToLower(strings.TrimSpace(text))
	if text == "unlimited" {
		return provider.Unlimited, nil
	}
	match := gasPattern.FindStringSubmatch(strings.ReplaceAll(text, "_", ""))
	if match == nil {
		return 0, errGas
	}
	gas := units.Scale(match[1]+match[2], gasUnits[match[3]])
	if !gas.IsInt64() {
		return 0, errGas
	}
	return gas.Int64(), nil
}

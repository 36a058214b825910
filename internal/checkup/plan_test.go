package checkup

import (
	"os"
	"strings"
	"testing"
	"time"
)

func TestAPlanIsReadBackOrRefusedByName(t *testing.T) {
	home, stored := t.TempDir(), time.Date(2030, 1, 2, 3, 4, 5, 0, time.UTC)
	if plan, err := ReadPlan(home); err != nil || plan.Schedule != "" {
		t.Fatalf("a new home has the plan %v, %v", plan, err)
	}
	if err := (Plan{Schedule: "@every 2h", PutSchedule: "@every 1d", Stored: stored}).Save(home); err != nil {
		t.Fatal(err)
	}
	plan, err := ReadPlan(home)
	if err != nil || plan.audits.Schedule.Next(stored).Sub(stored) != 2*time.Hour || plan.Puts.Schedule.Next(plan.Stored).Sub(stored) != 24*time.Hour {
		t.Fatalf("got %v, %v", plan, err)
	}
	for text, want := range map[string]string{
		`{"format":1`: "is damaged", `{"format":2}`: "has format 2", `{"format":1,"put_schedule":"soon"}`: "can't be read",
	} {
		if err := os.WriteFile(planPath(home), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := ReadPlan(home); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func FuzzParsePlan(f *testing.F) {
	f.Add([]byte(`{"format":1,"schedule":"@daily","put_schedule":"0 3 * * *","puts":{"ended":"2030-01-02T03:04:05Z"}}`))
	f.Fuzz(func(t *testing.T, encoded []byte) {
		home := t.TempDir()
		if err := os.WriteFile(planPath(home), encoded, 0o600); err != nil {
			t.Fatal(err)
		}
		plan, err := ReadPlan(home)
		if err != nil {
			return
		}
		if (plan.Schedule == "") != (plan.audits.Schedule == nil) || (plan.PutSchedule == "") != (plan.Puts.Schedule == nil) {
			t.Fatalf("a schedule was passed over in %s", encoded)
		}
		if plan.Puts.Schedule != nil {
			plan.Puts.Reasons(time.Now())
		}
	})
}

"""A student's work is still there after the server has stopped, and what the page tells them to do works."""

from lab_page import expect, menu, open_notebook, run_all, widget
from lab_server import serving


def enter(problem, index, text):
    box = problem.get_by_role("textbox").nth(index)
    box.fill(text)
    box.press("Enter")


def prediction(page, title):
    found = page.locator(".strmech-boxed").filter(has_text=f"Predict: {title}").first
    found.evaluate("element => element.scrollIntoView({block: 'center'})")
    return found


def test_browser_finds_the_work_of_chapter_2_after_a_restart_of_the_server(chromium, tmp_path):
    page = chromium.new_page(viewport={"width": 1366, "height": 900})
    with serving(tmp_path) as lab:
        open_notebook(page, lab, "02a-sections")
        expect(page.get_by_text("To move the controls, choose Run ▸ Run All Cells.").first).to_be_attached()
        run_all(page)
        expect(page.locator('[data-mime-type="application/vnd.jupyter.stderr"]')).to_have_count(0)
        expect(page.get_by_text("official Jupyter news")).to_have_count(0)

        either_side = prediction(page, "does the side matter?")
        either_side.get_by_role("combobox").select_option(label="different sizes")
        either_side.get_by_role("button", name="Commit to this answer").click()
        expect(either_side).to_contain_text("Now test it on the picture below")

        problem = widget(page, "A beam with an overhang")
        first_picture = problem.locator("svg").text_content()
        problem.get_by_role("button", name="New numbers").click()
        expect(problem.locator("svg")).not_to_have_text(first_picture)
        picture = problem.locator("svg").text_content()
        enter(problem, 0, "R_A=1234 кН")
        expect(problem).to_contain_text("That is not it")
        problem.get_by_role("button", name="Hint").click()
        expect(problem).to_contain_text("Hint:")
        with page.expect_response(lambda reply: reply.request.method == "PUT" and "api/contents" in reply.url):
            menu(page, "File", "Save Notebook")
        page.goto("about:blank")

    with serving(tmp_path) as lab:
        open_notebook(page, lab, "02a-sections")
        run_all(page)
        problem = widget(page, "A beam with an overhang")
        expect(problem.locator("svg")).to_have_text(picture)
        expect(problem.get_by_role("textbox").first).to_have_value("R_A=1234 кН")
        expect(problem).to_contain_text("Hint:")
        either_side = prediction(page, "does the side matter?")
        either_side.get_by_role("button", name="Was I right?").click()
        expect(either_side).to_contain_text("Your prediction was not right. The forces on the two faces are action")

        open_notebook(page, lab, "00-start-here")
        run_all(page)
        expect(widget(page, "Problem 1")).to_be_visible()
        page.get_by_role("listitem").filter(has_text="Finish “overhang”").get_by_role("link").click()
        expect(page.get_by_role("tab", name="02a-sections.ipynb")).to_be_visible()
    page.close()

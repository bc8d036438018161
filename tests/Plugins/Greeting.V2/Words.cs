namespace Greeting;

public static class Words
{
    public static string Hello(string name) => $"Hello to {name} from version 2";
}
